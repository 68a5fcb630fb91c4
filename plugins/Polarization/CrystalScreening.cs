namespace Eos.Plugins.Polarization;

/// <summary>
/// Potekhin and Chabrier 2010, Eq. (9) (docs/physics.md#polarization-crystal):
/// <code>
/// f = −f_∞ Γ [1 + A (Q/Γ)ˢ]      f_∞ = b₁√(1 + b₂/x_r²)      A = (b₃ + a₃x_r²)/(1 + b₄x_r²)
/// </code>
/// b₁ to b₄ and s are those of Potekhin and Chabrier 2000.
/// </summary>
internal readonly struct CrystalScreening<TQ> : IIonFormula
    where TQ : struct, IQuantumFactor
{
    private readonly ScreeningLattice _lattice;
    private readonly TQ _q;
    private readonly double _b1;
    private readonly double _b2;
    private readonly double _b3;
    private readonly double _b4;
    private readonly double _s;

    public CrystalScreening(double z, ScreeningLattice lattice, TQ q)
    {
        double z5 = Math.Pow(z, 5);
        double z6 = Math.Pow(z, 6);
        double logZ = Math.Log(z);
        _lattice = lattice;
        _q = q;
        _b1 = 0.00352 * Math.Pow(z, 2.0 / 3) * (1 - lattice.A1 * Math.Pow(z, -0.267) + 0.27 / z);
        _b2 = 1 + 2.25 / Math.Cbrt(z) * (1 + lattice.A2 * z5 + 0.222 * z6) / (1 + 0.222 * z6);
        _b3 = lattice.A4 / (1 + logZ);
        _b4 = 0.395 * logZ + 0.347 * Math.Pow(z, -1.5);
        _s = 1 / (1 + 0.01 * Math.Pow(logZ, 1.5) + 0.097 / (z * z));
    }

    public T FreeEnergy<T>(in Ion<T> ion)
        where T : unmanaged, IReal<T>
    {
        T qOverGammaToS = T.Exp(_s * _q.LogQOverGamma(ion, _lattice));
        T x2 = ion.Electrons.Xr * ion.Electrons.Xr;
        T a = (_b3 + _lattice.A3 * x2) / (1 + _b4 * x2);
        return -_b1 * T.Sqrt(1 + _b2 / x2) * ion.CoulombEnergy * (1 + a * qOverGammaToS);
    }
}
