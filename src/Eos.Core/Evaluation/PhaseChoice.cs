using System.Runtime.CompilerServices;
using Eos.Models;
using Eos.Numbers;

namespace Eos.Evaluation;

/// <summary>Chooses each lane's phase by the model's rule, and sums the free energy of that phase.</summary>
internal sealed class PhaseChoice<T, TPlain>(BoundModel model, TermSet<T> terms)
    where T : unmanaged, IJet<T, TPlain>
    where TPlain : unmanaged, IReal<TPlain>
{
    // How far outside the free-energy window a phase of lower F is still reported.
    private const double WindowMargin = 1.25;

    private readonly PhaseRule _rule = model.Model.Phase;
    private readonly bool _canFreezeAndMelt = model.Model.Phase.CanFreezeAndMelt;
    private readonly double _solidFrom = model.Model.Phase.SolidFrom;

    /// <summary>Sets the points' Solid, Forced and Total. Only the phases that some lane needs are evaluated.</summary>
    /// <param name="points">The points, with their state read.</param>
    /// <param name="plasma">The same state, as the terms see it.</param>
    /// <param name="termValues">Receives each term's free energy, unless it is empty.</param>
    /// <param name="selection">Says whether Forced and Difference will be read.</param>
    /// <param name="givenSolid">The solid lanes, where the caller sets the phase in place of the rule.</param>
    public void ChooseAndSum(
        ref PointSet<T, TPlain> points,
        in Plasma<T> plasma,
        Span<T> termValues,
        Selection selection,
        LaneMask? givenSolid
    )
    {
        TPlain gamma = points.Gamma;
        LaneMask none = new(0, T.Width);
        LaneMask solid;

        // Where the free energies decide the phase, and where they are compared, if only for the flag.
        LaneMask inWindow = none;
        LaneMask compared = none;

        // Where zero-point motion melts the crystal at any temperature.
        LaneMask keptLiquid = none;
        if (givenSolid is not null)
        {
            solid = givenSolid.Value;
        }
        else if (!_canFreezeAndMelt)
        {
            solid = _rule.Criterion == PhaseCriterion.Solid ? !none : none;
        }
        else
        {
            keptLiquid = points.IonRs < _rule.MinRIon;
            solid = !(gamma < _solidFrom);
            if (_rule.Criterion == PhaseCriterion.FreeEnergy)
            {
                inWindow = (gamma > _rule.MinGamma) & !solid;
                compared = selection.NeedsFlags
                    ? (gamma > _rule.MinGamma / WindowMargin) & (gamma < _rule.MaxGamma * WindowMargin)
                    : inWindow;
            }
        }

        // The smoothed transition needs both phases even where the caller sets one.
        LaneMask both = compared;
        if (selection.NeedsTransition)
        {
            points.InWindow = (gamma > _rule.MinGamma) & (gamma < _rule.MaxGamma) & !(points.IonRs < _rule.MinRIon);
            points.Difference = default;
            both |= points.InWindow;
        }

        LaneMask needsSolid = both | (solid & !keptLiquid);
        LaneMask needsLiquid = both | !needsSolid;
        if (!both.Any && !(needsLiquid.Any && needsSolid.Any))
        {
            // As in most vectors, and at nearly every single point, one phase is all there is to evaluate.
            points.Solid = needsSolid;
            points.Forced = solid & keptLiquid;
            SumOnePhase(ref points, plasma, termValues, needsSolid.Any ? TermPhase.Solid : TermPhase.Liquid);
            return;
        }

        T liquidSum = default;
        T solidSum = default;
        terms.Sum(TermPhase.Both, plasma, termValues, out T common);
        if (needsLiquid.Any)
        {
            terms.Sum(TermPhase.Liquid, plasma, termValues, out liquidSum);
        }

        if (needsSolid.Any)
        {
            terms.Sum(TermPhase.Solid, plasma, termValues, out solidSum);
        }

        LaneMask overridden = none;
        if (both.Any)
        {
            if ((NotFinite(liquidSum + solidSum) & both).Any)
            {
                throw Blame(plasma, both: none, liquid: both, solid: both);
            }

            LaneMask solidIsLower = solidSum < liquidSum;
            solid |= inWindow & solidIsLower;
            overridden = compared & !keptLiquid & ((solid & !solidIsLower) | (!solid & solidIsLower));
        }

        if (selection.NeedsTransition)
        {
            points.Difference = liquidSum - solidSum;
        }

        points.Solid = solid & !keptLiquid;
        points.Forced = overridden | (solid & keptLiquid);
        points.Total = common + T.Select(points.Solid, solidSum, liquidSum);
        if (NotFinite(points.Total).Any)
        {
            throw Blame(plasma, both: !none, liquid: !points.Solid, solid: points.Solid);
        }
    }

    private void SumOnePhase(ref PointSet<T, TPlain> points, in Plasma<T> plasma, Span<T> termValues, TermPhase phase)
    {
        terms.Sum(TermPhase.Both, plasma, termValues, out points.Total);
        terms.Sum(phase, plasma, termValues, out T ofPhase);
        points.Total += ofPhase;
        if (NotFinite(points.Total).Any)
        {
            throw Blame(plasma, both: points.IsActive(TermPhase.Both), liquid: !points.Solid, solid: points.Solid);
        }
    }

    // Zero times a finite number is below 1. Zero times any other is NaN, which is not.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static LaneMask NotFinite(in T jet)
    {
        ref readonly Derivatives<TPlain> f = ref T.Components(jet);
        return !(0 * (f.Value + f.ByV + f.ByT + (f.ByVV + f.ByVT + f.ByTT)) < 1);
    }

    /// <summary>Finds the term behind a sum that is not finite, given the lanes in which each phase was used.</summary>
    private TermFailure Blame(in Plasma<T> plasma, LaneMask both, LaneMask liquid, LaneMask solid) =>
        FirstNotFinite(TermPhase.Both, plasma, both)
        ?? FirstNotFinite(TermPhase.Liquid, plasma, liquid)
        ?? FirstNotFinite(TermPhase.Solid, plasma, solid)
        ?? throw new EosException("the sum of the terms overflows");

    private TermFailure? FirstNotFinite(TermPhase phase, in Plasma<T> plasma, LaneMask used)
    {
        if (!used.Any)
        {
            return null;
        }

        Span<T> values = stackalloc T[model.Terms.Length];
        terms.Sum(phase, plasma, values, out _);
        for (int term = 0; term < values.Length; term++)
        {
            if (model.TermPhases[term] == phase && (NotFinite(values[term]) & used).Any)
            {
                return new(term, cause: null);
            }
        }

        return null;
    }
}
