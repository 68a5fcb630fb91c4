namespace Eos;

/// <summary>CODATA 2022 constants, in cgs.</summary>
public static class PhysicalConstants
{
    /// <summary>ħ, erg s.</summary>
    public const double ReducedPlanck = 6.62607015e-27 / (2 * Math.PI);

    /// <summary>k, erg/K.</summary>
    public const double Boltzmann = 1.380649e-16;

    /// <summary>c, cm/s.</summary>
    public const double SpeedOfLight = 2.99792458e10;

    /// <summary>mₑ, g.</summary>
    public const double ElectronMass = 9.1093837139e-28;

    /// <summary>mᵤ, g.</summary>
    public const double AtomicMassUnit = 1.66053906892e-24;

    /// <summary>α.</summary>
    public const double FineStructure = 1 / 137.035999177;

    /// <summary>e², erg cm.</summary>
    public const double ChargeSquared = FineStructure * ReducedPlanck * SpeedOfLight;

    /// <summary>mₑc², erg.</summary>
    public const double ElectronRestEnergy = ElectronMass * SpeedOfLight * SpeedOfLight;

    /// <summary>ħ/(mₑc), cm.</summary>
    public const double ReducedComptonWavelength = ReducedPlanck / (ElectronMass * SpeedOfLight);
}
