namespace Eos.Plugins.Polarization;

/// <summary>
/// Potekhin and Chabrier 2010, Eq. (9) (docs/physics.md#polarization-crystal):
/// <code>
/// f = −f_∞ Γ [1 + A (Q/Γ)ˢ]      f_∞ = b₁√(1 + b₂/x_r²)      A = (b₃ + a₃x_r²)/(1 + b₄x_r²)
/// </code>
/// b₁ to b₄ and s are those of Potekhin and Chabrier 2000.
/// </summary>
internal readonly struct CrystalScreening<TQ>(IonConstants ions, ScreeningLattice lattice, TQ q) : IIonFormula
    where TQ : struct, IQuantumFactor
{
    private readonly IonConstant _b1 = ions.OfCharge(z =>
        0.00352 * Math.Pow(z, 2.0 / 3) * (1 - lattice.A1 * Math.Pow(z, -0.267) + 0.27 / z)
    );
    private readonly IonConstant _b2 = ions.OfCharge(z => B2(z, lattice.A2));
    private readonly IonConstant _b3 = ions.OfCharge(z => lattice.A4 / (1 + Math.Log(z)));
    private readonly IonConstant _b4 = ions.OfCharge(z => 0.395 * Math.Log(z) + 0.347 * Math.Pow(z, -1.5));
    private readonly IonConstant _s = ions.OfCharge(z => 1 / (1 + 0.01 * Math.Pow(Math.Log(z), 1.5) + 0.097 / (z * z)));
    private readonly ScreeningLattice _lattice = lattice;

    public T FreeEnergy<T>(in Ion<T> ion)
        where T : unmanaged, IReal<T>
    {
        T qOverGammaToS = T.Exp(ion[_s] * q.LogQOverGamma(ion, _lattice));
        T x2 = ion.Electrons.Xr * ion.Electrons.Xr;
        T a = (ion[_b3] + _lattice.A3 * x2) / (1 + ion[_b4] * x2);
        T fInfinity = ion[_b1] * T.Sqrt(1 + ion[_b2] * (1 / x2));
        return T.TimesCold(1 + T.TimesCold(qOverGammaToS, a), -fInfinity * ion.CoulombEnergy);
    }

    private static double B2(double z, double a2)
    {
        double z5 = Math.Pow(z, 5);
        double z6 = Math.Pow(z, 6);
        return 1 + 2.25 / Math.Cbrt(z) * (1 + a2 * z5 + 0.222 * z6) / (1 + 0.222 * z6);
    }
}
