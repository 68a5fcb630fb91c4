using Eos.Numbers;

namespace Eos.Evaluation.Slopes;

/// <summary>Adds up the terms' composition derivatives, and makes the columns that follow from them.</summary>
internal sealed class CompositionSlopes<T, TPlain>(BoundModel model)
    where T : unmanaged, IReal<T>, IJet<T, TPlain>
    where TPlain : unmanaged, IReal<TPlain>
{
    private readonly TermSlopes<T, TPlain>[] _terms =
    [
        .. model.Terms.Zip(model.Model.Terms, (bound, term) => TermSlopes<T, TPlain>.For(bound, term.Plugin)),
    ];
    private readonly int[][] _twins = [.. model.Species.Select(species => TwinsOf(species, model.Species))];
    private readonly bool _isLogarithmic = model.Terms.Any(term =>
        term.Traits.HasFlag(TermTraits.LogarithmicInFractions)
    );

    /// <summary>
    /// The wanted species' slopes of the free energy per ion, as <see cref="TermSlopes{T, TPlain}"/> has them.
    /// </summary>
    public void Sum(in PointSet<T, TPlain> points, in Plasma<T> plasma, int[] wanted, Span<T> sums)
    {
        var scratch = new Scratch<T>(stackalloc T[Scratch<T>.OnStack(sums.Length)], sums.Length);
        Span<T> slopes = scratch.Values;
        sums.Clear();
        for (int term = 0; term < _terms.Length; term++)
        {
            LaneMask active = points.IsActive(model.TermPhases[term]);
            if (!active.Any)
            {
                continue;
            }

            ComputeTerm(term, plasma, wanted, slopes);
            foreach (int j in wanted)
            {
                ref readonly Derivatives<TPlain> f = ref T.Components(slopes[j]);
                LaneMask notFinite = !(0 * (f.Value + f.ByV + f.ByT) < 1);
                if ((notFinite & active).Any)
                {
                    throw new TermFailure(term, cause: null);
                }

                sums[j] += active.All ? slopes[j] : T.Select(active, slopes[j], 0);
            }
        }

        scratch.Return();
    }

    /// <summary>One column, from its species' slope.</summary>
    public TPlain Compute(
        Formula formula,
        int species,
        in T slope,
        in PointSet<T, TPlain> points,
        ReadOnlySpan<T> fractions
    )
    {
        ref readonly Derivatives<TPlain> f = ref T.Components(points.Total);
        ref readonly Derivatives<TPlain> h = ref T.Components(slope);

        // The slope at fixed ion density. There ln(1/nₑ) changes at this rate.
        TPlain dilation = (points.Mixture.Z - model.Factors[species].Z) / points.Mixture.Z;
        TPlain d = h.Value + dilation * f.ByV;
        TPlain dByV = h.ByV + dilation * (f.ByV + f.ByVV);
        TPlain dByT = h.ByT + dilation * f.ByVT;

        // Along the mass fractions X → X + ε(eⱼ − X) at fixed ρ, ε is r times as fast and ln V changes by 1 − r.
        TPlain r = points.Mixture.A / model.Factors[species].A;
        TPlain perGram = points.Mixture.IonsPerGram;
        return formula switch
        {
            Formula.ChemicalPotential => OrDivergent(f.Value - f.ByV + d, species, fractions),
            Formula.ChemicalPotentialByV => dByV - f.ByVV,
            Formula.ChemicalPotentialByT => f.ByT - f.ByVT + dByT,
            Formula.DFdX => OrDivergent(perGram * (r * d + (r - 1) * (f.Value - f.ByV)), species, fractions),
            Formula.DUdX => perGram * (r * (d - dByT) + (r - 1) * (f.Value - f.ByV - (f.ByT - f.ByVT))),
            Formula.DPdX => perGram * points.Rho * ((r - 1) * f.ByVV - r * dByV),
            _ => throw new ArgumentOutOfRangeException(nameof(formula)),
        };
    }

    /// <summary>The places of a species under all its names.</summary>
    private static int[] TwinsOf(Species species, Species[] all) =>
        [.. Enumerable.Range(0, all.Length).Where(k => all[k].IsSameIonAs(species))];

    private void ComputeTerm(int term, in Plasma<T> plasma, int[] wanted, Span<T> slopes)
    {
        try
        {
            _terms[term].Compute(plasma, wanted, slopes);
        }
        catch (Exception e)
        {
            throw new TermFailure(term, e);
        }
    }

    /// <summary>x ln x has the slope −∞ where the species is absent under all its names.</summary>
    private TPlain OrDivergent(in TPlain value, int species, ReadOnlySpan<T> fractions)
    {
        if (!_isLogarithmic)
        {
            return value;
        }

        TPlain fraction = 0;
        foreach (int twin in _twins[species])
        {
            fraction += T.Components(fractions[twin]).Value;
        }

        return TPlain.Select(Absence.Of(fraction), double.NegativeInfinity, value);
    }
}
