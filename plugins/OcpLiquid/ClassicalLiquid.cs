namespace Eos.Plugins.OcpLiquid;

/// <summary>The excess free energy of the classical liquid, as a function of √Γ. A₃ gives it the Debye–Hückel limit.</summary>
internal readonly struct ClassicalLiquid(double a1, double a2, double b1, double b2, double b3, double b4)
    : IIonFormula,
        IFunction
{
    private readonly double _a3 = -Math.Sqrt(3) / 2 - a1 / Math.Sqrt(a2);
    private readonly double _overA2 = 1 / a2;
    private readonly double _overRootA2 = 1 / Math.Sqrt(a2);
    private readonly double _overB2 = 1 / b2;
    private readonly double _overB4 = 1 / b4;

    public static ClassicalLiquid Named(string fit) =>
        fit switch
        {
            "caillol" => new(-0.907347, 0.62849, 4.5e-3, 170, -8.4e-5, 3.7e-3),
            "dewitt-slattery" => new(-0.9070, 0.62954, 4.56e-3, 211.6, -1e-4, 4.62e-3),
            _ => new(-0.9052, 0.6322, 0, 1, 0, 1),
        };

    public T FreeEnergy<T>(in Ion<T> ion)
        where T : unmanaged, IReal<T> => ion.KT * T.Apply(this, ion.SqrtGamma);

    public T Of<T>(in T x)
        where T : unmanaged, IReal<T>
    {
        T gamma = x * x,
            y = x * _overRootA2,
            root = T.Sqrt(1 + gamma * _overA2);
        return a1 * a2 * (y * root - T.Log(y + root))
            + 2 * _a3 * (x - T.Atan(x))
            + b1 * (gamma - b2 * T.Log1P(gamma * _overB2))
            + b3 / 2 * T.Log1P(gamma * gamma * _overB4);
    }
}
