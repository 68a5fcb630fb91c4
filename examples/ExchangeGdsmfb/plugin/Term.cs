using Eos;

namespace ExchangeGdsmfb;

/// <summary>F = −⟨Z⟩ (e²/aₑ) (a + b√r_s + c r_s)/(1 + d√r_s + ε r_s), with coefficients that depend on θ.</summary>
internal sealed class Term : IFreeEnergyTerm
{
    public T FreeEnergy<T>(in Plasma<T> plasma)
        where T : unmanaged, IReal<T>
    {
        T theta = plasma.Electrons.Theta;
        T square = theta * theta;
        T inverse = 1 / theta;
        T t1 = T.Tanh(inverse);
        T t2 = T.Tanh(T.Sqrt(inverse));

        T aAbove = T.Polynomial(theta, [0.75, 0, 3.04363, -0.09227, 1.7035]);
        T aBelow = T.Polynomial(square, [1, 8.31051, 5.1105]);
        T a = 0.610887 * t1 * aAbove / aBelow;
        T b = t2 * Ratio(square, [0.3436902, 7.82159531356, 0.300483986662], [1, 15.8443467125, 0.70628138352]);
        T d = t2 * Ratio(square, [0.72700876, 2.38264734144, 0.30221237251], [1, 4.39347718395, 0.729951339845]);
        T e = t1 * Ratio(square, [0.25388214, 0.815795138599, 0.0646844410481], [1, 15.0984620477, 0.230761357474]);
        T c = (0.8759442 - 0.230130843551 * T.Exp(-inverse)) * e;

        T rs = plasma.Electrons.Rs;
        T root = T.Sqrt(rs);
        return -plasma.MeanZ * plasma.Electrons.CoulombEnergy * (a + b * root + c * rs) / (1 + d * root + e * rs);
    }

    private static T Ratio<T>(in T x, ReadOnlySpan<double> above, ReadOnlySpan<double> below)
        where T : unmanaged, IReal<T> => T.Polynomial(x, above) / T.Polynomial(x, below);
}
