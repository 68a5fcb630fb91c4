namespace Eos.Inversion;

/// <summary>The variable that a line is followed in. Searches work in its logarithm, x.</summary>
internal sealed class Unknown(double min, double max, double typical)
{
    public static readonly Unknown Density = new(Limits.MinDensity, Limits.MaxDensity, typical: 1e4);
    public static readonly Unknown Temperature = new(Limits.MinTemperature, Limits.MaxTemperature, typical: 1e7);

    /// <summary>The least x that is accepted.</summary>
    public double Low { get; } = Math.Log(min);

    /// <summary>The greatest x that is accepted.</summary>
    public double High { get; } = Math.Log(max);

    /// <summary>The x at which a search without a guess starts.</summary>
    public double DefaultStart { get; } = Math.Log(typical);

    // The clamp only undoes the rounding of exp(log(limit)).
    public double ValueAt(double x) => Math.Clamp(Math.Exp(x), min, max);
}
