namespace Eos.Tests.Plugins;

/// <summary>
/// F = −kT τ r_s, with derivatives by V and kT written by hand. Each is multiplied by a factor that should be 1.
/// </summary>
internal sealed class WrongPartials : IFreeEnergyTerm
{
    public double ByVolume { get; init; } = 1;

    public double ByTemperature { get; init; } = 1;

    public double ByVolumeTwice { get; init; } = 1;

    public double ByBoth { get; init; } = 1;

    public double ByTemperatureTwice { get; init; } = 1;

    /// <summary>
    /// The factors of ∂³/∂V³, ∂³/∂V²∂T, ∂³/∂V∂T² and an addition to ∂³/∂T³. Without them none is given.
    /// </summary>
    public double[]? Third { get; init; }

    /// <summary>Whether the third derivatives are given only below x_r = 1.</summary>
    public bool IsThirdPartial { get; init; }

    public TermTraits Traits { get; init; }

    public T FreeEnergy<T>(in Plasma<T> plasma)
        where T : unmanaged, IReal<T>
    {
        T volume = plasma.Electrons.Volume;
        T kT = plasma.KT;

        // It grows as V^⅓ T².
        T f = -kT * plasma.Electrons.Tau * plasma.Electrons.Rs;
        var partials = new Partials<T>
        {
            Value = f,
            X = ByVolume / 3 * f / volume,
            Y = ByTemperature * 2 * f / kT,
            XX = ByVolumeTwice * -2 / 9 * f / (volume * volume),
            XY = ByBoth * 2 / 3 * f / (volume * kT),
            YY = ByTemperatureTwice * 2 * f / (kT * kT),
        };
        if (Third is null)
        {
            return T.Chain(volume, kT, partials);
        }

        var third = new ThirdPartials<T>
        {
            XXX = Third[0] * 10 / 27 * f / (volume * volume * volume),
            XXY = Third[1] * -4 / 9 * f / (volume * volume * kT),
            XYY = Third[2] * 2 / 3 * f / (volume * kT * kT),
            YYY = Third[3] * f / (kT * kT * kT),
        };
        T whole = T.Chain(volume, kT, partials, third);
        return IsThirdPartial ? T.Select(plasma.Electrons.Xr > 1, T.Chain(volume, kT, partials), whole) : whole;
    }
}
