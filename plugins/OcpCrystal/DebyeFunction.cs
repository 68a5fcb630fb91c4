namespace Eos.Plugins.OcpCrystal;

/// <summary>D₃(t) = (3/t³)∫₀ᵗ y³dy/(eʸ − 1): its power series, or the whole integral less its tail.</summary>
internal static class DebyeFunction
{
    // The power series converges as (t/2π)²ᵏ and the tail as e⁻ᵏᵗ. With these lengths both reach rounding at the limit.
    private const double SeriesLimit = 3;
    private const int SeriesTerms = 30;
    private const int TailTerms = 15;

    private static readonly double[] EvenSeries = EvenPowers();
    private static readonly double[] Li1 = Polylogarithm(1);
    private static readonly double[] Li2 = Polylogarithm(2);
    private static readonly double[] Li3 = Polylogarithm(3);
    private static readonly double[] Li4 = Polylogarithm(4);

    public static T D3<T>(in T t)
        where T : unmanaged, IReal<T>
    {
        // The integral from t to ∞ is t³Li₁ + 3t²Li₂ + 6t Li₃ + 6Li₄ at z = e⁻ᵗ, here by Horner's rule.
        T z = T.Exp(-t);
        T tail = T.Polynomial(z, Li1) * t + 3 * T.Polynomial(z, Li2);
        tail = tail * t + 6 * T.Polynomial(z, Li3);
        tail = tail * t + 6 * T.Polynomial(z, Li4);

        LaneMask small = t < SeriesLimit;
        T fromSeries = T.Polynomial(t * t, EvenSeries) - 0.375 * t;
        T fromTail = 3 * (Math.Pow(Math.PI, 4) / 15 - tail) / (t * t * t);
        return T.Select(small, fromSeries, fromTail);
    }

    /// <summary>Liₙ(z) = Σ zᵏ/kⁿ, by powers of z.</summary>
    private static double[] Polylogarithm(int n)
    {
        double[] series = new double[TailTerms];
        for (int k = 1; k < TailTerms; k++)
        {
            series[k] = Math.Pow(k, -n);
        }

        return series;
    }

    /// <summary>3B₂ₖ/((2k + 3)(2k)!), with the Bernoulli numbers from the recurrence of ζ(2k)/(2π)²ᵏ.</summary>
    private static double[] EvenPowers()
    {
        double[] zeta = new double[SeriesTerms];
        zeta[0] = -0.5;
        zeta[1] = 1.0 / 24;
        for (int k = 2; k < SeriesTerms; k++)
        {
            zeta[k] = Enumerable.Range(1, k - 1).Sum(i => zeta[i] * zeta[k - i]) / (k + 0.5);
        }

        return [.. zeta.Select((value, k) => (k % 2 == 0 ? -6 : 6) * value / (2 * k + 3))];
    }
}
