namespace Eos.Plugins.OcpCrystal;

/// <summary>
/// The classical anharmonic correction of Farouki and Hamaguchi 1993 (docs/physics.md#ocp-anharmonic):
/// f₀ = −(a₁/Γ + a₂/2Γ² + a₃/3Γ³). Potekhin and Chabrier 2010 print it, above their Eq. (7), without its minus sign.
/// </summary>
internal readonly struct FaroukiHamaguchi : IIonFormula, IFunction
{
    public const double A1 = 10.9;
    private const double A2 = 247;
    private const double A3 = 1.765e5;

    public T FreeEnergy<T>(in Ion<T> ion)
        where T : unmanaged, IReal<T> => ion.KT * T.Apply(this, ion.Gamma);

    public T Of<T>(in T gamma)
        where T : unmanaged, IReal<T> => T.Polynomial(1 / gamma, [0, -A1, -A2 / 2, -A3 / 3]);
}
