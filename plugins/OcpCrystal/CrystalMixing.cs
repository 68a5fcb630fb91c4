using System.Buffers;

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

    private const int MostChargesOnStack = 32;

    private readonly PairSum _sum = new(new(species), fit, maxRatio, given);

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

        foreach (ChargePair pair in _sum.Charges.Pairs)
        {
            if (pair.Ratio > OgataMaxRatio && _sum.FitOf(pair) == MixingFit.Ogata1993)
            {
                LaneMask hasLight = _sum.Charges.Fraction(pair.Light, plasma.Fractions) > 0;
                LaneMask hasHeavy = _sum.Charges.Fraction(pair.Heavy, plasma.Fractions) > 0;
                inspection.Raise(Validity.FitRange, hasLight & hasHeavy);
            }
        }
    }

    /// <summary>f/Γₑ as a function of the number fractions.</summary>
    private readonly record struct PairSum(Charges Charges, MixingFit Fit, double MaxRatio, IPartFunction? Given)
        : IFunctions
    {
        /// <summary>A pair at the bound itself, as He/O is at 4, keeps the chosen fit.</summary>
        public MixingFit FitOf(in ChargePair pair) => pair.Ratio > MaxRatio ? MixingFit.PotekhinChabrier2013 : Fit;

        public void Of<T>(ReadOnlySpan<T> fractions, Span<T> results)
            where T : unmanaged, IReal<T>
        {
            // The caller's thread may have little stack, so a long table is borrowed.
            T[]? borrowed = Charges.Count > MostChargesOnStack ? ArrayPool<T>.Shared.Rent(Charges.Count) : null;
            Span<T> ofCharges = borrowed is null ? stackalloc T[Charges.Count] : borrowed;
            for (int charge = 0; charge < Charges.Count; charge++)
            {
                ofCharges[charge] = Charges.Fraction(charge, fractions);
            }

            results[0] = OverPairs<T>(ofCharges);
            if (borrowed is not null)
            {
                ArrayPool<T>.Shared.Return(borrowed);
            }
        }

        private T OverPairs<T>(ReadOnlySpan<T> ofCharges)
            where T : unmanaged, IReal<T>
        {
            T sum = 0;
            foreach (ref readonly ChargePair pair in Charges.Pairs.AsSpan())
            {
                ref readonly T light = ref ofCharges[pair.Light];
                ref readonly T heavy = ref ofCharges[pair.Heavy];
                LaneMask present = (light > MinFraction) & (heavy > MinFraction);
                if (present.Any)
                {
                    T both = light + heavy;
                    T x = heavy / both;
                    T f = FitOf(pair) switch
                    {
                        MixingFit.PotekhinChabrier2013 => both * both * T.Apply(new PotekhinChabrier2013(pair), x),
                        MixingFit.Ogata1993 => light * heavy * T.Apply(new Ogata1993(pair.Ratio - 1), x),
                        _ => light * heavy * Given!.Of<T>([x, pair.Ratio]),
                    };
                    sum += T.Select(present, pair.LightCoupling * f, 0);
                }
            }

            return sum;
        }
    }
}
