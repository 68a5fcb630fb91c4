using System.Runtime.CompilerServices;

namespace Eos.Plugins.OcpCrystal;

/// <summary>f = Σ over pairs of charges Zᵢ &lt; Zⱼ of xᵢxⱼΓᵢ g(x, R), with x = xⱼ/(xᵢ + xⱼ) and R = Zⱼ/Zᵢ.</summary>
internal sealed class CrystalMixing : IFreeEnergyTerm
{
    private const double OgataMaxRatio = 4;

    private readonly PairSum _sum;

    public CrystalMixing(IReadOnlyList<Species> species, bool ogata)
    {
        double[] charges = [.. species.Select(s => s.Z).Distinct().Order()];
        int[][] members =
        [
            .. charges.Select(z => Enumerable.Range(0, species.Count).Where(j => species[j].Z == z).ToArray()),
        ];
        Pair[] pairs =
        [
            .. from heavy in Enumerable.Range(0, charges.Length)
            from light in Enumerable.Range(0, heavy)
            let ratio = charges[heavy] / charges[light]
            select new Pair(
                members[light],
                members[heavy],
                Math.Pow(charges[light], 5.0 / 3),
                ratio,
                Math.Pow(ratio, 5.0 / 3)
            ),
        ];
        _sum = new(pairs, ogata);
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

        foreach (Pair pair in _sum.Pairs)
        {
            if (pair.Ratio > OgataMaxRatio)
            {
                LaneMask present =
                    (Merged(plasma.Fractions, pair.Light) > 0) & (Merged(plasma.Fractions, pair.Heavy) > 0);
                inspection.Raise(Validity.FitRange, present);
            }
        }
    }

    /// <summary>The number fraction of one charge. It is summed anew for each pair: a table of them could overflow a small stack.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Merged<T>(ReadOnlySpan<T> fractions, int[] species)
        where T : unmanaged, IReal<T>
    {
        T sum = fractions[species[0]];
        for (int k = 1; k < species.Length; k++)
        {
            sum += fractions[species[k]];
        }

        return sum;
    }

    /// <summary>Two charges, each as the species that have it.</summary>
    private readonly record struct Pair(
        int[] Light,
        int[] Heavy,
        double LightCoupling,
        double Ratio,
        double RatioToFiveThirds
    );

    private readonly record struct PairSum(Pair[] Pairs, bool Ogata) : IFunctions
    {
        public void Of<T>(ReadOnlySpan<T> arguments, Span<T> results)
            where T : unmanaged, IReal<T>
        {
            T sum = 0;
            foreach (ref readonly Pair pair in Pairs.AsSpan())
            {
                T light = Merged(arguments, pair.Light),
                    heavy = Merged(arguments, pair.Heavy),
                    both = light + heavy;
                LaneMask present = (light > 1e-290) & (heavy > 1e-290);
                if (present.Any)
                {
                    T x = heavy / both;
                    T f = Ogata
                        ? light * heavy * Ogata1993(x, pair.Ratio - 1)
                        : both * both * PotekhinChabrier2013(x, pair);
                    sum += T.Select(present, pair.LightCoupling * f, 0);
                }
            }

            results[0] = sum;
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
            return 0.05
                * d
                * d
                / ((1 + 0.64 * d) * (1 + d * d / 2))
                / (1 + 27 * d / (1 + 0.1 * d) * y * (y - 0.3) * (y - 0.7) * (y - 1));
        }
    }
}
