namespace Eos;

/// <summary>The flags that say where a number should not be trusted. A flag never changes a number.</summary>
[Flags]
public enum Validity
{
    /// <summary>No doubt is known.</summary>
    None = 0,

    /// <summary>Bound states probably matter.</summary>
    PartlyIonized = 1,

    /// <summary>Positrons are left out, yet number over 1e-4 of the electrons.</summary>
    Pairs = 2,

    /// <summary>The liquid is too quantum for its fit.</summary>
    QuantumLiquid = 4,

    /// <summary>A term is outside the range of its fit.</summary>
    FitRange = 8,

    /// <summary>A limit of the phase rule overrode its criterion.</summary>
    PhaseForced = 16,

    /// <summary>Pressure, heat capacity or compressibility is not positive, or entropy is negative.</summary>
    Unstable = 32,

    /// <summary>The input was refused; the row has no numbers.</summary>
    Invalid = 64,

    /// <summary>The target of an inversion lies inside the jump at freezing.</summary>
    TwoPhase = 128,

    /// <summary>No state has the target of an inversion; the row has no numbers.</summary>
    NoSolution = 256,

    /// <summary>Rounding of an inversion's target leaves the state uncertain by more than 1e-6.</summary>
    IllConditioned = 512,

    /// <summary>Radiation is left out, yet would change the pressure or the heat capacity by more than 1%.</summary>
    Photons = 1024,

    /// <summary>Real matter holds free neutrons here, or the input does, and the model has none.</summary>
    Neutrons = 2048,

    /// <summary>A main species is past the bound of a continued fit, so its heat capacity is not the fit's.</summary>
    Continued = 4096,

    /// <summary>The target of an inversion is met on more than one stable branch.</summary>
    SeveralSolutions = 8192,
}
