namespace Eos.Plugins.IdealElectrons;

/// <summary>The kinetic energy per electron at T = 0, over mₑc², as a function of x_r.</summary>
internal readonly struct GroundState : IFunction
{
    // The closed form cancels at small x_r.
    private const double SeriesLimit = 0.3;

    private static readonly double[] Series = MeanOfLorentzSeries(terms: 14);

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

    /// <summary>The same for the pair solver, which iterates on one point at a time.</summary>
    public static double Energy(double x)
    {
        if (x >= SeriesLimit)
        {
            return 0.375 * (x * Math.Sqrt(1 + x * x) * (1 + 2 * x * x) - Math.Asinh(x)) / (x * x * x) - 1;
        }

        double sum = 0;
        for (int k = Series.Length - 1; k >= 0; k--)
        {
            sum = sum * x * x + Series[k];
        }

        return sum;
    }

    /// <summary>The binomial series of √(1 + p²) − 1, averaged over the Fermi sphere.</summary>
    private static double[] MeanOfLorentzSeries(int terms)
    {
        double[] series = new double[terms];
        double binomial = 1;
        for (int k = 1; k < terms; k++)
        {
            binomial *= (1.5 - k) / k;
            series[k] = binomial * 3 / (2 * k + 3);
        }

        return series;
    }
}
