namespace Eos.Plugins.OcpLiquid;

/// <summary>
/// Baiko and Chugunov 2022 (docs/physics.md#ocp-liquid-quantum): three modes of frequency cᵢω_p,
/// f = Σ ln[sinh(yᵢ/2)/(yᵢ/2)], with yᵢ = cᵢη.
/// </summary>
internal readonly struct BaikoChugunov : IIonFormula, IFunction
{
    private const double C2 = 0.294;

    public T FreeEnergy<T>(in Ion<T> ion)
        where T : unmanaged, IReal<T>
    {
        // c₁ = 0.351R/(90 + R), with R = 3(Γ/η)². Written without T, the frequencies add no rounding noise to cv.
        T coulomb2 = ion.CoulombEnergy * ion.CoulombEnergy;
        T c1 = 0.351 * coulomb2 / (90.0 / 3 * ion.PlasmonEnergy * ion.PlasmonEnergy + coulomb2);
        T c3 = T.Sqrt(1 - C2 * C2 - c1 * c1);

        // sinh overflows, so each mode is split into y/2, which is cold, and ln((1 − e⁻ʸ)/y).
        T eta = ion.Eta;
        T zeroPoint = T.Cold(0.5 * (c1 + C2 + c3) * ion.PlasmonEnergy);
        T modes = T.Apply(this, T.TimesCold(eta, c1)) + T.Apply(this, C2 * eta) + T.Apply(this, T.TimesCold(eta, c3));
        return zeroPoint + ion.KT * modes;
    }

    /// <summary>One mode without its zero-point part y/2.</summary>
    public T Of<T>(in T y)
        where T : unmanaged, IReal<T> => T.Log(-T.ExpM1(-y) / y);
}
