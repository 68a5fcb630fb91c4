using Eos.Numbers;
using Eos.State;

namespace Eos.Evaluation;

/// <summary>
/// Composition derivatives, from the same formulas run on dual numbers. Species j's pass follows the number fractions
/// along x → x + ε(eⱼ − x) at fixed ion density and temperature.
/// </summary>
internal sealed class CompositionSlopes<T, TPlain>(BoundModel model)
    where T : unmanaged, IReal<T>, IJet<T, TPlain>
    where TPlain : unmanaged, IReal<TPlain>
{
    // A fraction below this counts as absent.
    private const double Absent = 1e-250;

    // An absent species is given this fraction in its own pass. Formulas that are 0/0 at zero then give their
    // one-sided limit.
    private const double Trace = 1e-140;

    private readonly TermSet<Dual<T>> _terms = new(model);
    private readonly bool _logarithmic = model.Terms.Any(term =>
        term.Traits.HasFlag(TermTraits.LogarithmicInFractions)
    );

    /// <summary>∂/∂ε of the free energy per ion.</summary>
    public T Along(int species, in PointSet<T, TPlain> points, ReadOnlySpan<T> fractions)
    {
        int count = fractions.Length + model.Terms.Length;
        var scratch = new Scratch<Dual<T>>(stackalloc Dual<T>[Scratch<Dual<T>>.OnStack(count)], count);
        Span<Dual<T>> moving = scratch.Values[..fractions.Length];
        Span<Dual<T>> values = scratch.Values[fractions.Length..];
        for (int k = 0; k < fractions.Length; k++)
        {
            moving[k] =
                k == species
                    ? new(T.Select(fractions[k] > Absent, fractions[k], Trace), 1 - fractions[k])
                    : new(fractions[k], -fractions[k]);
        }

        Dual<T> meanZ = new(points.MeanZ, model.Factors[species].Z - points.MeanZ);
        ElectronVariables.Differentiate(
            points.Electrons,
            volumeRate: -meanZ.Slope / meanZ.Value,
            temperatureRate: 0,
            out Electrons<Dual<T>> electrons
        );
        var plasma = new Plasma<Dual<T>>(in electrons, in meanZ, moving, model.Factors);
        Dual<T> liquid = default;
        Dual<T> solid = default;
        _terms.Sum(TermPhase.Both, plasma, values, out Dual<T> common);
        if (!points.Solid.All)
        {
            _terms.Sum(TermPhase.Liquid, plasma, values, out liquid);
        }

        if (points.Solid.Any)
        {
            _terms.Sum(TermPhase.Solid, plasma, values, out solid);
        }

        for (int term = 0; term < values.Length; term++)
        {
            ref readonly Derivatives<TPlain> f = ref T.Components(values[term].Slope);
            LaneMask notFinite = !(0 * (f.Value + f.ByV + f.ByT) < 1);
            if ((notFinite & points.IsActive(model.TermPhases[term])).Any)
            {
                throw new TermFailure(term, cause: null);
            }
        }

        scratch.Return();
        return common.Slope + T.Select(points.Solid, solid.Slope, liquid.Slope);
    }

    /// <summary>
    /// Turns that into a derivative along X → X + ε(eⱼ − X) at fixed ρ, on which ε is r times as fast and ln V changes
    /// by 1 − r.
    /// </summary>
    public TPlain Compute(
        Formula formula,
        int species,
        in T slope,
        in PointSet<T, TPlain> points,
        ReadOnlySpan<T> fractions
    )
    {
        ref readonly Derivatives<TPlain> f = ref T.Components(points.Total);
        ref readonly Derivatives<TPlain> d = ref T.Components(slope);
        TPlain r = points.Mixture.A / model.Factors[species].A;
        TPlain perGram = points.Mixture.IonsPerGram;
        return formula switch
        {
            Formula.ChemicalPotential => TPlain.Select(
                Diverges(species, fractions),
                double.NegativeInfinity,
                f.Value - f.ByV + d.Value
            ),
            Formula.DFdX => TPlain.Select(
                Diverges(species, fractions),
                double.NegativeInfinity,
                perGram * (r * d.Value + (r - 1) * (f.Value - f.ByV))
            ),
            Formula.DUdX => perGram * (r * (d.Value - d.ByT) + (r - 1) * (f.Value - f.ByV - (f.ByT - f.ByVT))),
            Formula.DPdX => perGram * points.Rho * ((r - 1) * f.ByVV - r * d.ByV),
            _ => throw new ArgumentOutOfRangeException(nameof(formula)),
        };
    }

    /// <summary>The lanes where x ln x has the slope −∞, since the species is absent under all its names.</summary>
    private LaneMask Diverges(int species, ReadOnlySpan<T> fractions)
    {
        T present = _logarithmic ? 0 : 1;
        for (int k = 0; k < fractions.Length; k++)
        {
            present += model.Species[k].IsSameIonAs(model.Species[species]) ? fractions[k] : 0;
        }

        return !(present > Absent);
    }
}
