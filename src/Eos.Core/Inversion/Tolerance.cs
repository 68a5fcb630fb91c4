namespace Eos.Inversion;

/// <summary>How closely a search meets its target, relative to the target.</summary>
internal static class Tolerance
{
    /// <summary>The spacing of doubles, relative to their size.</summary>
    public const double Rounding = 2.220446049250313e-16;

    /// <summary>The rounding noise of a sum of many terms, as a share of the size of its parts.</summary>
    public const double Noise = 100 * Rounding;

    /// <summary>For a result: 1e-11, less a margin for rounding.</summary>
    public const double Result = 9e-12;

    /// <summary>No rounding explains a miss beyond this share of the parts. The state is then no solution.</summary>
    public const double Gross = 1e-8;

    /// <summary>For a search inside another, whose values would otherwise be noisy.</summary>
    public const double Inner = 2e-14;
}
