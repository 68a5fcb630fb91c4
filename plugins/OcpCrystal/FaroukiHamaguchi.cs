namespace Eos.Plugins.OcpCrystal;

/// <summary>
/// The classical anharmonic correction of Farouki and Hamaguchi 1993 (docs/physics.md#ocp-anharmonic):
/// f₀ = −(a₁/Γ + a₂/2Γ² + a₃/3Γ³). Potekhin and Chabrier 2010 print it, above their Eq. (7), without its minus sign.
/// </summary>
internal readonly struct FaroukiHamaguchi(double a1, double a2, double a3) : IIonFormula, IFunction
{
    private readonly double[] _byPowersOfOverGamma = [0, -a1, -a2 / 2, -a3 / 3];

    public double A1 => a1;

    public T FreeEnergy<T>(in Ion<T> ion)
        where T : unmanaged, IReal<T> => ion.KT * T.Apply(this, ion.Gamma);

    public T Of<T>(in T gamma)
        where T : unmanaged, IReal<T> => T.Polynomial(1 / gamma, _byPowersOfOverGamma);
}
