namespace Eos.Plugins.IdealElectrons;

/// <summary>
/// The kinetic energy per electron at T = 0, over mₑc², as a function of x_r. It is the F₀ that follows Eq. (6) of
/// Potekhin and Chabrier 2010 (docs/physics.md#ideal-electrons): ε₀ = (3/8)[xγ(1 + 2x²) − ln(x + γ)]/x³ − 1.
/// </summary>
internal readonly struct GroundState : IFunction
{
    // The closed form cancels at small x_r. Below the limit, a series of this length is good to rounding.
    private const double SeriesLimit = 0.3;
    private const int SeriesTerms = 14;

    private static readonly double[] Series = MeanOfLorentzSeries();

    public T Of<T>(in T x)
        where T : unmanaged, IReal<T>
    {
        LaneMask slow = x < SeriesLimit;
        T x2 = x * x;
        if (slow.All)
        {
            return T.Polynomial(x2, Series);
        }

        T gamma = T.Sqrt(1 + x2);
        T closed = 0.375 * (x * gamma * (1 + 2 * x2) - T.Log(x + gamma)) / (x * x2) - 1;
        return slow.Any ? T.Select(slow, T.Polynomial(x2, Series), closed) : closed;
    }

    /// <summary>The binomial series of √(1 + p²) − 1, averaged over the Fermi sphere, by powers of x².</summary>
    private static double[] MeanOfLorentzSeries()
    {
        double[] series = new double[SeriesTerms];
        double binomial = 1;
        for (int k = 1; k < SeriesTerms; k++)
        {
            binomial *= (1.5 - k) / k;
            series[k] = binomial * 3 / (2 * k + 3);
        }

        return series;
    }
}
