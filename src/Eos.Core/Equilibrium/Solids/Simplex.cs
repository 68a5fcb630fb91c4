namespace Eos.Equilibrium.Solids;

/// <summary>Arithmetic on fractions that sum to 1, and on their logarithms, which keep the digits of a trace.</summary>
internal static class Simplex
{
    public static double[] Exp(double[] logarithms) => Array.ConvertAll(logarithms, Math.Exp);

    /// <summary>Shifts the logarithms, in place, so that the fractions sum to 1.</summary>
    public static double[] NormalizeLogarithms(double[] logarithms)
    {
        double largest = logarithms.Max();
        double sum = 0;
        foreach (double logarithm in logarithms)
        {
            sum += Math.Exp(logarithm - largest);
        }

        double logSum = Math.Log(sum);
        for (int j = 0; j < logarithms.Length; j++)
        {
            logarithms[j] = logarithms[j] - largest - logSum;
        }

        return logarithms;
    }

    /// <summary>⟨a⟩.</summary>
    public static double Mean(double[] fractions, double[] a)
    {
        double sum = 0;
        for (int j = 0; j < fractions.Length; j++)
        {
            sum += fractions[j] * a[j];
        }

        return sum;
    }

    /// <summary>⟨(a − ⟨a⟩)(b − ⟨b⟩)⟩.</summary>
    public static double Covariance(double[] fractions, double[] a, double[] b)
    {
        double meanA = Mean(fractions, a);
        double meanB = Mean(fractions, b);
        double sum = 0;
        for (int j = 0; j < fractions.Length; j++)
        {
            sum += fractions[j] * (a[j] - meanA) * (b[j] - meanB);
        }

        return sum;
    }

    /// <summary>Whether no fraction differs by as much as this.</summary>
    public static bool AreWithin(double distance, double[] one, double[] other)
    {
        for (int j = 0; j < one.Length; j++)
        {
            if (Math.Abs(one[j] - other[j]) >= distance)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>a + factor × b.</summary>
    public static double[] Add(double[] a, double factor, double[] b)
    {
        double[] sum = new double[a.Length];
        for (int j = 0; j < a.Length; j++)
        {
            sum[j] = a[j] + factor * b[j];
        }

        return sum;
    }
}
