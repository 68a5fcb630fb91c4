namespace Eos.Plugins.OcpCrystal;

/// <summary>Chabrier 1993: two Debye modes and an Einstein mode, as a function of η.</summary>
internal readonly struct DebyeEinsteinPhonons : IFunction
{
    private const double SeriesLimit = 3;

    private static readonly double[] EvenSeries = DebyeSeries(terms: 30);
    private static readonly double[][] Polylogarithms =
    [
        .. Enumerable
            .Range(1, 4)
            .Select(order => Enumerable.Range(0, 15).Select(k => k == 0 ? 0 : Math.Pow(k, -order)).ToArray()),
    ];

    public T Of<T>(in T x)
        where T : unmanaged, IReal<T>
    {
        T t = 0.399 * x,
            debye = T.ExpM1(-t);
        return T.Log(-debye * debye * T.ExpM1(-0.899 * x)) - 2.0 / 3 * Debye3(t);
    }

    /// <summary>D₃(t) = (3/t³)∫₀ᵗ y³dy/(eʸ − 1): its power series, or the whole integral less its tail.</summary>
    private static T Debye3<T>(in T t)
        where T : unmanaged, IReal<T>
    {
        T z = T.Exp(-t);
        T tail =
            (
                (T.Polynomial(z, Polylogarithms[0]) * t + 3 * T.Polynomial(z, Polylogarithms[1])) * t
                + 6 * T.Polynomial(z, Polylogarithms[2])
            ) * t
            + 6 * T.Polynomial(z, Polylogarithms[3]);
        return T.Select(
            t < SeriesLimit,
            T.Polynomial(t * t, EvenSeries) - 0.375 * t,
            3 * (Math.Pow(Math.PI, 4) / 15 - tail) / (t * t * t)
        );
    }

    /// <summary>3B₂ₖ/((2k + 3)(2k)!), with the Bernoulli numbers from the recurrence of ζ(2k)/(2π)²ᵏ.</summary>
    private static double[] DebyeSeries(int terms)
    {
        double[] zeta = new double[terms];
        (zeta[0], zeta[1]) = (-0.5, 1.0 / 24);
        for (int k = 2; k < terms; k++)
        {
            zeta[k] = Enumerable.Range(1, k - 1).Sum(i => zeta[i] * zeta[k - i]) / (k + 0.5);
        }

        return [.. zeta.Select((value, k) => (k % 2 == 0 ? -6 : 6) * value / (2 * k + 3))];
    }
}
