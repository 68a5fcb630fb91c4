namespace Eos.Plugins.Polarization;

/// <summary>f = −b₁√(1 + b₂/x_r²) Γ [1 + A (Q/Γ)ˢ].</summary>
internal readonly struct CrystalScreening<TQ>(double z, ScreeningLattice lattice) : IIonFormula
    where TQ : struct, IQuantumFactor
{
    private readonly double _b1 = 0.00352 * Math.Pow(z, 2.0 / 3) * (1 - lattice.A1 * Math.Pow(z, -0.267) + 0.27 / z);
    private readonly double _b2 =
        1
        + 2.25
            / Math.Cbrt(z)
            * (1 + lattice.A2 * Math.Pow(z, 5) + 0.222 * Math.Pow(z, 6))
            / (1 + 0.222 * Math.Pow(z, 6));
    private readonly double _b3 = lattice.A4 / (1 + Math.Log(z));
    private readonly double _b4 = 0.395 * Math.Log(z) + 0.347 * Math.Pow(z, -1.5);
    private readonly double _s = 1 / (1 + 0.01 * Math.Pow(Math.Log(z), 1.5) + 0.097 / (z * z));

    public T FreeEnergy<T>(in Ion<T> ion)
        where T : unmanaged, IReal<T>
    {
        T thermal = T.Exp(_s * TQ.LogQOverGamma(ion, lattice));
        T x2 = ion.Electrons.Xr * ion.Electrons.Xr;
        T a = (_b3 + lattice.A3 * x2) / (1 + _b4 * x2);
        return -_b1 * T.Sqrt(1 + _b2 / x2) * ion.CoulombEnergy * (1 + a * thermal);
    }
}

internal sealed record ScreeningLattice(double A1, double A2, double A3, double A4, double Q)
{
    public static readonly ScreeningLattice Bcc = new(1.1866, 0.684, 17.9, 41.5, 0.205);
    public static readonly ScreeningLattice Fcc = new(1.1857, 0.663, 17.1, 40, 0.212);

    public double LogQ { get; } = Math.Log(Q);
}
