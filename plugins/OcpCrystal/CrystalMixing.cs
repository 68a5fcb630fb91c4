namespace Eos.Plugins.OcpCrystal;

/// <summary>The formulas for g in <see cref="CrystalMixing"/>.</summary>
internal enum MixingFit
{
    PotekhinChabrier2013,
    Ogata1993,

    /// <summary>A formula, or another plugin's function.</summary>
    Given,
}

/// <summary>
/// The crystal's departure from linear mixing (docs/physics.md#crystal-mixing):
/// f = Σ xᵢxⱼΓᵢ g(x, R) over pairs of charges Zᵢ &lt; Zⱼ, with x = xⱼ/(xᵢ + xⱼ) and R = Zⱼ/Zᵢ.
/// </summary>
/// <param name="species">The mixture.</param>
/// <param name="fit">The formula for g.</param>
/// <param name="maxRatio">Pairs of larger R take g from Potekhin and Chabrier 2013, whatever the fit.</param>
/// <param name="given">g itself, under <see cref="MixingFit.Given"/>.</param>
internal sealed class CrystalMixing(
    IReadOnlyList<Species> species,
    MixingFit fit,
    double maxRatio,
    IPartFunction? given
) : IFreeEnergyTerm
{
    // The largest R that Ogata et al. fitted. Their formula has poles from R = 6.06.
    private const double OgataMaxRatio = 4;

    // A smaller fraction counts as absent, which keeps x clear of 0/0 and of underflow.
    private const double MinFraction = 1e-290;

    private readonly PairSum _sum = new(ChargePair.AllOf(species), fit, maxRatio, given);

    public T FreeEnergy<T>(in Plasma<T> plasma)
        where T : unmanaged, IReal<T>
    {
        // Γᵢ = ΓₑZᵢ^(5/3), so f/Γₑ depends on the composition alone.
        T sum = 0;
        T.ApplyToValues(_sum, plasma.Fractions, new(ref sum));
        return T.Scale(plasma.Electrons.CoulombEnergy, sum);
    }

    public void Inspect<T>(in Plasma<T> plasma, ref Inspection<T> inspection)
        where T : unmanaged, IReal<T>
    {
        if (_sum.Fit != MixingFit.Ogata1993)
        {
            return;
        }

        foreach (ChargePair pair in _sum.Pairs)
        {
            if (pair.Ratio > OgataMaxRatio && _sum.FitOf(pair) == MixingFit.Ogata1993)
            {
                LaneMask hasLight = ChargePair.Fraction(plasma.Fractions, pair.Light) > 0;
                LaneMask hasHeavy = ChargePair.Fraction(plasma.Fractions, pair.Heavy) > 0;
                inspection.Raise(Validity.FitRange, hasLight & hasHeavy);
            }
        }
    }

    /// <summary>f/Γₑ as a function of the number fractions.</summary>
    private readonly record struct PairSum(ChargePair[] Pairs, MixingFit Fit, double MaxRatio, IPartFunction? Given)
        : IFunctions
    {
        /// <summary>A pair at the bound itself, as He/O is at 4, keeps the chosen fit.</summary>
        public MixingFit FitOf(in ChargePair pair) => pair.Ratio > MaxRatio ? MixingFit.PotekhinChabrier2013 : Fit;

        public void Of<T>(ReadOnlySpan<T> fractions, Span<T> results)
            where T : unmanaged, IReal<T>
        {
            T sum = 0;
            foreach (ref readonly ChargePair pair in Pairs.AsSpan())
            {
                T light = ChargePair.Fraction(fractions, pair.Light);
                T heavy = ChargePair.Fraction(fractions, pair.Heavy);
                T both = light + heavy;
                LaneMask present = (light > MinFraction) & (heavy > MinFraction);
                if (present.Any)
                {
                    T x = heavy / both;
                    T f = FitOf(pair) switch
                    {
                        MixingFit.PotekhinChabrier2013 => both * both * PotekhinChabrier2013(x, pair),
                        MixingFit.Ogata1993 => light * heavy * Ogata1993(x, pair.Ratio - 1),
                        _ => light * heavy * Given!.Of<T>([x, pair.Ratio]),
                    };
                    sum += T.Select(present, pair.LightCoupling * f, 0);
                }
            }

            results[0] = sum;
        }

        /// <summary>
        /// Potekhin and Chabrier 2013: g = 0.012(1 − R⁻²)(1 − x + xR^(5/3)) y(1 − y)/(x(1 − x)), with
        /// y = x/R + (1 − 1/R)x^R. This is x(1 − x)g, which stays finite at trace fractions; its weight in the sum is
        /// xᵢxⱼ/(x(1 − x)) = (xᵢ + xⱼ)².
        /// </summary>
        private static T PotekhinChabrier2013<T>(in T x, in ChargePair pair)
            where T : unmanaged, IReal<T>
        {
            double overR = 1 / pair.Ratio;
            T y = x * overR + (1 - overR) * T.Pow(x, pair.Ratio);
            return 0.012 * (1 - overR * overR) * (1 + x * (pair.RatioToFiveThirds - 1)) * y * (1 - y);
        }

        /// <summary>
        /// Ogata et al. 1993, with d = R − 1 and y = √x:
        /// g = 0.05d²/[(1 + 0.64d)(1 + d²/2)(1 + 27d y(y − 0.3)(y − 0.7)(y − 1)/(1 + 0.1d))].
        /// </summary>
        private static T Ogata1993<T>(in T x, double d)
            where T : unmanaged, IReal<T>
        {
            T y = T.Sqrt(x);
            double amplitude = 0.05 * d * d / ((1 + 0.64 * d) * (1 + d * d / 2));
            return amplitude / (1 + 27 * d / (1 + 0.1 * d) * y * (y - 0.3) * (y - 0.7) * (y - 1));
        }
    }
}
