namespace Eos.Plugins.OcpLiquid;

/// <summary>
/// Baiko and Yakovlev 2019 (docs/physics.md#ocp-liquid-quantum):
/// f = Q₁[y − Q₂ ln(1 + y/Q₂)] + (Q₃/2) ln(1 + y²/Q₄), with y = η/√3.
/// </summary>
internal readonly struct BaikoYakovlev : IIonFormula, IFunction
{
    private const double Q1 = 5.994;
    private const double Q2 = 70.3;
    private const double Q4 = 22.7;

    // This Q₃ gives the Wigner–Kirkwood limit.
    private const double Q3 = (0.25 - Q1 / Q2) * Q4;

    public T FreeEnergy<T>(in Ion<T> ion)
        where T : unmanaged, IReal<T> => ion.KT * T.Apply(this, ion.Eta / Math.Sqrt(3));

    public T Of<T>(in T y)
        where T : unmanaged, IReal<T> => Q1 * (y - Q2 * T.Log1P(y / Q2)) + Q3 / 2 * T.Log1P(y * y / Q4);
}
