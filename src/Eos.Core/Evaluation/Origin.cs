namespace Eos.Evaluation;

/// <summary>Which part of the evaluator computes a quantity.</summary>
internal enum Origin
{
    /// <summary><see cref="Thermodynamics{TNumber}"/>, from the total free energy.</summary>
    FreeEnergy,

    /// <summary><see cref="PointSet{T, TPlain}"/>, from the density, temperature, composition and phase.</summary>
    Point,

    /// <summary>One term's free energy.</summary>
    Term,

    /// <summary><see cref="FlagWriter{T, TPlain}"/>, which asks the terms.</summary>
    Inspection,

    /// <summary>The derivatives by one species' fraction.</summary>
    Composition,

    /// <summary><see cref="Transition{TNumber}"/>, from the free energies of both phases.</summary>
    Transition,

    /// <summary><see cref="StateSlopes.SlopeWriter{T, TPlain}"/>, as another quantity's derivative.</summary>
    Slope,
}
