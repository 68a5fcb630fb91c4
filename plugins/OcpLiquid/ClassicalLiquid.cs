namespace Eos.Plugins.OcpLiquid;

/// <summary>
/// The excess free energy of the classical liquid, from Potekhin and Chabrier 2000 (docs/physics.md#ocp-liquid):
/// <code>
/// f = A₁[√(Γ(A₂ + Γ)) − A₂ asinh √(Γ/A₂)] + 2A₃[√Γ − atan √Γ]
///   + B₁[Γ − B₂ ln(1 + Γ/B₂)] + (B₃/2) ln(1 + Γ²/B₄)
/// </code>
/// The published coefficients are in <see cref="ClassicalFit.All"/>. A₂, B₂ and B₄ divide, so they must be positive
/// even where their term is absent.
/// </summary>
internal readonly struct ClassicalLiquid(double a1, double a2, double b1, double b2, double b3, double b4)
    : IIonFormula,
        IFunction
{
    // This A₃ gives the Debye–Hückel limit.
    private readonly double _a3 = -Math.Sqrt(3) / 2 - a1 / Math.Sqrt(a2);

    // Multiplying by these is faster than dividing at every point.
    private readonly double _overA2 = 1 / a2;
    private readonly double _overRootA2 = 1 / Math.Sqrt(a2);
    private readonly double _overB2 = 1 / b2;
    private readonly double _overB4 = 1 / b4;

    public T FreeEnergy<T>(in Ion<T> ion)
        where T : unmanaged, IReal<T> => ion.KT * T.Apply(this, ion.SqrtGamma);

    /// <summary>f at x = √Γ.</summary>
    public T Of<T>(in T x)
        where T : unmanaged, IReal<T>
    {
        T gamma = x * x;

        // With y = √(Γ/A₂), the first bracket is A₂[y√(1 + y²) − ln(y + √(1 + y²))], which takes only one root.
        T y = x * _overRootA2;
        T root = T.Sqrt(1 + gamma * _overA2);
        return a1 * a2 * (y * root - T.Log(y + root))
            + 2 * _a3 * (x - T.Atan(x))
            + b1 * (gamma - b2 * T.Log1P(gamma * _overB2))
            + b3 / 2 * T.Log1P(gamma * gamma * _overB4);
    }
}
