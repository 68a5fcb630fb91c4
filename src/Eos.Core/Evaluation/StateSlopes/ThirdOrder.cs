using Eos.Numbers;
using Eos.State;

namespace Eos.Evaluation.StateSlopes;

/// <summary>
/// Finds the third derivatives of the free energy, by running the terms again on cubic jets. The first run has chosen
/// the phase, so the other phase is needed only within a smoothed transition.
/// </summary>
internal sealed class ThirdOrder<T, TPlain>(BoundModel model)
    where T : unmanaged, IJet<T, TPlain>
    where TPlain : unmanaged, IReal<TPlain>
{
    private readonly TermSet<CubicJet<TPlain>> _terms = new(model);
    private ThirdDifferences<T, TPlain>? _differences;

    /// <param name="points">The points, with their phases chosen.</param>
    /// <param name="plasma">Their state, as the first run saw it.</param>
    /// <param name="smoothed">The lanes that need <paramref name="liquidLessSolid"/>.</param>
    /// <param name="total">Those of the total.</param>
    /// <param name="liquidLessSolid">Those of the difference between the phases.</param>
    public void Sum(
        in PointSet<T, TPlain> points,
        in Plasma<T> plasma,
        LaneMask smoothed,
        out ThirdDerivatives<TPlain> total,
        out ThirdDerivatives<TPlain> liquidLessSolid
    )
    {
        var composition = KnownComposition<CubicJet<TPlain>>.Borrow();
        composition.Start(plasma.Factors, plasma.Present, plasma.Composition.IsUniform);
        composition.IsOnePoint = plasma.Composition.IsOnePoint;
        foreach (int j in plasma.Present)
        {
            composition.Fractions[j] = CubicJet<TPlain>.Constant(T.Components(plasma.Fractions[j]).Value);
        }

        ElectronVariables.At(points.ElectronDensity, points.Temperature, out Electrons<CubicJet<TPlain>> electrons);
        var meanZ = CubicJet<TPlain>.Constant(points.Mixture.Z);
        var cubic = new Plasma<CubicJet<TPlain>>(in electrons, in meanZ, composition);

        CubicJet<TPlain> common = SumOf(TermPhase.Both, points.IsActive(TermPhase.Both), points, plasma, cubic);
        CubicJet<TPlain> liquid = SumOf(TermPhase.Liquid, !points.Solid | smoothed, points, plasma, cubic);
        CubicJet<TPlain> solid = SumOf(TermPhase.Solid, points.Solid | smoothed, points, plasma, cubic);
        total = (common + CubicJet<TPlain>.Select(points.Solid, solid, liquid)).Third;
        liquidLessSolid = (liquid - solid).Third;
        composition.Return();
    }

    // Zero times a finite number is below 1. Zero times any other is NaN, which is not.
    private static LaneMask IsUnknown(in CubicJet<TPlain> f) => !(0 * (f.ByVVV + f.ByVVT + f.ByVTT + f.ByTTT) < 1);

    private CubicJet<TPlain> SumOf(
        TermPhase phase,
        LaneMask needed,
        in PointSet<T, TPlain> points,
        in Plasma<T> plasma,
        in Plasma<CubicJet<TPlain>> cubic
    )
    {
        CubicJet<TPlain> sum = 0;
        if (!needed.Any)
        {
            return sum;
        }

        foreach (int term in _terms.Of(phase))
        {
            CubicJet<TPlain> value = _terms.FreeEnergyOf(term, cubic);
            LaneMask unknown = IsUnknown(value) & needed;
            if (unknown.Any)
            {
                _differences ??= new(model);
                value = CubicJet<TPlain>.Select(unknown, _differences.Of(term, points, plasma), value);
                if ((IsUnknown(value) & needed).Any)
                {
                    throw new TermFailure(term, cause: null);
                }

                model.NoteDifferenced(term);
            }

            sum += value;
        }

        return sum;
    }
}
