namespace Eos.Plugins.OcpCrystal;

/// <summary>f = Σ over pairs of charges Zᵢ &lt; Zⱼ of xᵢxⱼΓᵢ g(x, R), with x = xⱼ/(xᵢ + xⱼ) and R = Zⱼ/Zᵢ.</summary>
internal sealed class CrystalMixing : IFreeEnergyTerm
{
    private const double OgataMaxRatio = 4;

    private readonly PairSum _sum;

    public CrystalMixing(IReadOnlyList<Species> species, bool ogata)
    {
        double[] charges = [.. species.Select(s => s.Z).Distinct().Order()];
        Pair[] pairs =
        [
            .. from heavy in Enumerable.Range(0, charges.Length)
               from light in Enumerable.Range(0, heavy)
               let ratio = charges[heavy] / charges[light]
               select new Pair(light, heavy, Math.Pow(charges[light], 5.0 / 3), ratio, Math.Pow(ratio, 5.0 / 3)),
        ];
        _sum = new([.. species.Select(s => Array.IndexOf(charges, s.Z))], charges.Length, pairs, ogata);
    }

    public T FreeEnergy<T>(in Plasma<T> plasma)
        where T : unmanaged, IReal<T>
    {
        T sum = 0;
        T.ApplyToValues(_sum, plasma.Fractions, new(ref sum));
        return T.Scale(plasma.Electrons.CoulombEnergy, sum);
    }

    public void Inspect<T>(in Plasma<T> plasma, ref Inspection<T> inspection)
        where T : unmanaged, IReal<T>
    {
        if (!_sum.Ogata)
        {
            return;
        }

        Span<T> x = stackalloc T[_sum.ChargeCount];
        _sum.MergeEqualCharges(plasma.Fractions, x);
        foreach (Pair pair in _sum.Pairs)
        {
            if (pair.Ratio > OgataMaxRatio)
            {
                inspection.Raise(Validity.FitRange, (x[pair.Light] > 0) & (x[pair.Heavy] > 0));
            }
        }
    }

    private readonly record struct Pair(int Light, int Heavy, double LightCoupling, double Ratio, double RatioToFiveThirds);

    private readonly record struct PairSum(int[] ChargeOfSpecies, int ChargeCount, Pair[] Pairs, bool Ogata) : IFunctions
    {
        public void Of<T>(ReadOnlySpan<T> arguments, Span<T> results)
            where T : unmanaged, IReal<T>
        {
            Span<T> merged = stackalloc T[ChargeCount];
            MergeEqualCharges(arguments, merged);
            T sum = 0;
            foreach (ref readonly Pair pair in Pairs.AsSpan())
            {
                T light = merged[pair.Light], heavy = merged[pair.Heavy], both = light + heavy;
                LaneMask present = (light > 1e-290) & (heavy > 1e-290);
                if (present.Any)
                {
                    T x = heavy / both;
                    T f = Ogata ? light * heavy * Ogata1993(x, pair.Ratio - 1) : both * both * PotekhinChabrier2013(x, pair);
                    sum += T.Select(present, pair.LightCoupling * f, 0);
                }
            }

            results[0] = sum;
        }

        public void MergeEqualCharges<T>(ReadOnlySpan<T> fractions, Span<T> merged)
            where T : unmanaged, IReal<T>
        {
            merged.Clear();
            for (int j = 0; j < fractions.Length; j++)
            {
                merged[ChargeOfSpecies[j]] += fractions[j];
            }
        }

        /// <summary>x(1 − x)g, which stays finite at trace fractions.</summary>
        private static T PotekhinChabrier2013<T>(in T x, in Pair pair)
            where T : unmanaged, IReal<T>
        {
            double inverse = 1 / pair.Ratio;
            T y = x * inverse + (1 - inverse) * T.Pow(x, pair.Ratio);
            return 0.012 * (1 - inverse * inverse) * (1 + x * (pair.RatioToFiveThirds - 1)) * y * (1 - y);
        }

        private static T Ogata1993<T>(in T x, double d)
            where T : unmanaged, IReal<T>
        {
            T y = T.Sqrt(x);
            return 0.05 * d * d / ((1 + 0.64 * d) * (1 + d * d / 2)) / (1 + 27 * d / (1 + 0.1 * d) * y * (y - 0.3) * (y - 0.7) * (y - 1));
        }
    }
}
