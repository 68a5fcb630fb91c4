namespace Eos.Plugins.OcpCrystal;

/// <summary>
/// The anharmonic correction of Baiko and Chugunov 2022 (docs/physics.md#ocp-anharmonic):
/// <code>
/// f = [−10/(1 + 0.006η²) − 0.2/(1 + κη²) + q₁η²]/Γ − 124(1 + λη⁴)^¾/Γ² + (2.35η⁴ − 2.03e5/3)/Γ³
/// </code>
/// </summary>
internal readonly struct BaikoChugunov : IIonFormula
{
    private const double Q1 = -0.62 / 6;
    private const double Kappa = -(Q1 + 0.06) / 0.2;
    private static readonly double Lambda = Math.Pow(1.12 / 248, 4.0 / 3);

    public T FreeEnergy<T>(in Ion<T> ion)
        where T : unmanaged, IReal<T>
    {
        // kT is multiplied through, so that the zero-point parts hold no T and add no rounding noise to cv.
        T overCoulomb = 1 / ion.CoulombEnergy;
        T eta2 = ion.Eta * ion.Eta;
        T kT2 = ion.KT * ion.KT;
        T kT4 = kT2 * kT2;
        T plasmon2 = T.Cold(ion.PlasmonEnergy * ion.PlasmonEnergy);
        T plasmon4 = T.Cold(plasmon2 * plasmon2);

        // The coefficients of the first three powers of 1/(ΓkT).
        T first = Q1 * plasmon2 - kT2 * (10 / (1 + 0.006 * eta2) + 0.2 / (1 + Kappa * eta2));
        T second = -124 * T.Pow(kT4 + Lambda * plasmon4, 0.75);
        T third = 2.35 * plasmon4 - 2.03e5 / 3 * kT4;
        return T.TimesCold(first + T.TimesCold(second + T.TimesCold(third, overCoulomb), overCoulomb), overCoulomb);
    }
}
