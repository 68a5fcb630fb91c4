using System.Runtime.CompilerServices;
using Eos.Common.Text;
using Eos.Models;

namespace Eos.Evaluation;

/// <summary>Evaluates a range of a batch, one vector of points at a time.</summary>
internal abstract class Evaluator
{
    public abstract void Run(Selection selection, in Batch batch, int start, int end);
}

internal sealed unsafe class Evaluator<T, TPlain>(BoundModel model) : Evaluator
    where T : unmanaged, IJet<T, TPlain>
    where TPlain : unmanaged, IReal<TPlain>
{
    // How far outside the free-energy window a phase of lower F is still reported.
    private const double WindowMargin = 1.25;
    private const int CacheLine = 64;

    private readonly TermSet<T> _terms = new(model);
    private readonly PhaseRule _rule = model.Model.Phase;
    private readonly int _maxColumns = model.ColumnCounts.Max();
    private CompositionSlopes<T, TPlain>? _slopes;
    private StateFlags<T, TPlain>? _stateFlags;

    public override void Run(Selection selection, in Batch batch, int start, int end)
    {
        int at = start;
        try
        {
            Run(selection, batch, ref at, end);
        }
        catch (TermFailure failure)
        {
            for (int point = at; end - start > 1 && point - at < T.Width && point < end; point++)
            {
                Run(selection, batch, point, point + 1);
            }

            string what = failure.InnerException is { } cause
                ? $"threw {cause.GetType().Name} ({cause.Message})"
                : "is not finite";
            throw new EosException(
                $"{model.TitleOf(failure.Term)} {what} at {Wording.Point(batch.First[at], batch.Second[at])}",
                failure.InnerException
            );
        }
    }

    private void Run(Selection selection, in Batch batch, ref int at, int end)
    {
        var scratch = new Scratch<T>(stackalloc T[Scratch<T>.OnStack(model.Factors.Length)], model.Factors.Length);
        Span<T> fractions = scratch.Values;
        Span<T> values = stackalloc T[selection.NeedsEachTerm ? model.Terms.Length : 0];

        // The stack is not aligned for wide vectors, and every access that straddles a cache line counts twice.
        byte* room = stackalloc byte[sizeof(PointSet<T, TPlain>) + CacheLine];
        ref PointSet<T, TPlain> points = ref *(PointSet<T, TPlain>*)(
            ((nuint)room + CacheLine - 1) & ~(nuint)(CacheLine - 1)
        );
        int start = at;
        while (at < end)
        {
            int count = Math.Min(T.Width, end - at);
            if (at == start || batch.FractionStride != 0)
            {
                points.Mixture.Read(model.Factors, batch, at, count, fractions);
                points.MeanZ = T.Constant(points.Mixture.Z);
            }

            ReadState(ref points, batch, at, count);
            var plasma = new Plasma<T>(in points.Electrons, in points.MeanZ, fractions, model.Factors);
            AddTerms(
                ref points,
                plasma,
                values,
                selection.NeedsFlags,
                batch.Phases is null ? null : Load(batch.Phases + at, count) > 0.5
            );
            Write(points, values, selection, batch, at, count);
            if (selection.NeedsInspection)
            {
                Inspect(points, plasma, values, selection, batch, at, count);
            }

            if (selection.SlopeSpecies.Length > 0)
            {
                WriteSlopes(points, fractions, selection, batch, at, count);
            }

            // By the count and not the width, which would overflow at the end of the longest batch.
            at += count;
        }

        scratch.Return();
    }

    private void ReadState(ref PointSet<T, TPlain> points, in Batch batch, int at, int count)
    {
        const double Slack = 1e-15;
        TPlain rho = points.Rho = Load(batch.First + at, count),
            temperature = points.Temperature = Load(batch.Second + at, count);
        LaneMask valid =
            points.Mixture.IsValid
            & (rho > Limits.MinDensity * (1 - Slack))
            & (rho < Limits.MaxDensity * (1 + Slack))
            & (temperature > Limits.MinTemperature * (1 - Slack))
            & (temperature < Limits.MaxTemperature * (1 + Slack));
        if (!valid.All)
        {
            throw Refusal(batch, at + (int)uint.TrailingZeroCount((!valid).Bits));
        }

        ElectronVariables.At(rho * (points.Mixture.IonsPerGram * points.Mixture.Z), temperature, out points.Electrons);
    }

    private EosInputException Refusal(in Batch batch, int point)
    {
        string? problem = Limits.DensityProblem(batch.First[point])
            ?? Limits.TemperatureProblem(batch.Second[point])
            ?? Limits.FractionsProblem(model.Species, batch.FractionsAt(point, model.Species.Length));
        return batch.Refusal(point, problem ?? "the fractions do not sum to 1");
    }

    /// <summary>Chooses each lane's phase, evaluates only the phases that some lane needs, and sums them.</summary>
    private void AddTerms(
        ref PointSet<T, TPlain> points,
        in Plasma<T> plasma,
        Span<T> values,
        bool needsFlags,
        LaneMask? givenSolid
    )
    {
        TPlain gamma = points.Gamma;
        LaneMask none = gamma < 0,
            compared = none,
            inWindow = none,
            keptLiquid = none,
            solid;
        if (givenSolid is not null || !_rule.CanFreezeAndMelt)
        {
            solid = givenSolid ?? (_rule.Criterion == PhaseCriterion.Solid ? !none : none);
        }
        else
        {
            keptLiquid = points.IonRs < _rule.MinRIon;
            solid = !(gamma < (_rule.Criterion == PhaseCriterion.Gamma ? _rule.Gamma : _rule.MaxGamma));
            if (_rule.Criterion == PhaseCriterion.FreeEnergy)
            {
                inWindow = (gamma > _rule.MinGamma) & !solid;
                compared = needsFlags
                    ? (gamma > _rule.MinGamma / WindowMargin) & (gamma < _rule.MaxGamma * WindowMargin)
                    : inWindow;
            }
        }

        LaneMask needsSolid = compared | (solid & !keptLiquid),
            needsLiquid = compared | !needsSolid,
            overridden = none;
        T liquidSum = default,
            solidSum = default;
        _terms.Sum(TermPhase.Both, plasma, values, out T common);
        if (needsLiquid.Any)
        {
            _terms.Sum(TermPhase.Liquid, plasma, values, out liquidSum);
        }

        if (needsSolid.Any)
        {
            _terms.Sum(TermPhase.Solid, plasma, values, out solidSum);
        }

        if (compared.Any)
        {
            LaneMask solidIsLower = (NotFinite(liquidSum + solidSum) & compared).Any
                ? throw Blame(plasma, none, compared, compared)
                : solidSum < liquidSum;
            solid |= inWindow & solidIsLower;
            overridden = compared & !keptLiquid & ((solid & !solidIsLower) | (!solid & solidIsLower));
        }

        points.Solid = solid & !keptLiquid;
        points.Forced = overridden | (solid & keptLiquid);
        points.Total = common + T.Select(points.Solid, solidSum, liquidSum);
        if (NotFinite(points.Total).Any)
        {
            throw Blame(plasma, !none, !points.Solid, points.Solid);
        }
    }

    /// <summary>Finds the term behind a sum that is not finite, given the lanes in which each phase was used.</summary>
    private TermFailure Blame(in Plasma<T> plasma, LaneMask both, LaneMask liquid, LaneMask solid)
    {
        Span<T> values = stackalloc T[model.Terms.Length];
        foreach (
            (TermPhase phase, LaneMask used) in new[]
            {
                (TermPhase.Both, both),
                (TermPhase.Liquid, liquid),
                (TermPhase.Solid, solid),
            }.Where(each => each.Item2.Any)
        )
        {
            _terms.Sum(phase, plasma, values, out _);
            for (int term = 0; term < values.Length; term++)
            {
                if (model.TermPhases[term] == phase && (NotFinite(values[term]) & used).Any)
                {
                    return new(term, null);
                }
            }
        }

        throw new EosException("the sum of the terms overflows");
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static LaneMask NotFinite(in T jet)
    {
        ref readonly Partials<TPlain> f = ref T.Components(jet);
        return !(0 * (f.Value + f.X + f.Y + (f.XX + f.XY + f.YY)) < 1);
    }

    private void Write(
        in PointSet<T, TPlain> points,
        ReadOnlySpan<T> values,
        Selection selection,
        in Batch batch,
        int at,
        int count
    )
    {
        double* column = batch.Results + at;
        foreach (Quantity quantity in selection.Columns)
        {
            if (quantity.Formula is < Formula.Flags or Formula.SolidFraction or Formula.Ionization)
            {
                Store(points.Compute(quantity.Formula), column, count);
            }
            else if (quantity.Formula == Formula.TermFunction)
            {
                Store(
                    TPlain.Select(
                        points.IsActive(model.TermPhases[quantity.Owner]),
                        points.Reduce(values[quantity.Owner], quantity.Part),
                        0
                    ),
                    column,
                    count
                );
            }

            column += batch.Count;
        }
    }

    private void WriteSlopes(
        in PointSet<T, TPlain> points,
        ReadOnlySpan<T> fractions,
        Selection selection,
        in Batch batch,
        int at,
        int count
    )
    {
        _slopes ??= new(model);
        foreach (int species in selection.SlopeSpecies)
        {
            T slope = _slopes.Along(species, points, fractions);
            for (int c = 0; c < selection.Columns.Length; c++)
            {
                if (
                    selection.Columns[c] is { Formula: >= Formula.ChemicalPotential } quantity
                    && quantity.Owner == species
                )
                {
                    Store(
                        _slopes.Compute(quantity.Formula, species, slope, points, fractions),
                        batch.Results + (long)c * batch.Count + at,
                        count
                    );
                }
            }
        }
    }

    /// <summary>Writes the flags and the terms' own columns.</summary>
    private void Inspect(
        in PointSet<T, TPlain> points,
        in Plasma<T> plasma,
        ReadOnlySpan<T> values,
        Selection selection,
        in Batch batch,
        int at,
        int count
    )
    {
        Span<T> columns = stackalloc T[_maxColumns];
        Span<Validity> flags = stackalloc Validity[LaneMask.MaxWidth];
        flags.Clear();
        if (selection.NeedsFlags)
        {
            (_stateFlags ??= new(model)).Raise(points, plasma, flags);
        }

        for (int term = 0; term < values.Length; term++)
        {
            LaneMask active = points.IsActive(model.TermPhases[term]);
            if (active.Any && model.IsInspected[term])
            {
                columns.Clear();
                var inspection = new Inspection<T>(
                    T.Constant(points.Reduce(values[term], 0)),
                    T.Constant(points.Reduce(values[term], 2)),
                    columns[..model.ColumnCounts[term]],
                    flags,
                    active
                );
                _terms.Inspect(term, plasma, ref inspection);
            }

            for (int c = 0; model.ColumnCounts[term] > 0 && c < selection.Columns.Length; c++)
            {
                if (selection.Columns[c] is { Formula: Formula.TermColumn } quantity && quantity.Owner == term)
                {
                    Store(
                        TPlain.Select(active, T.Components(columns[quantity.Part]).Value, 0),
                        batch.Results + (long)c * batch.Count + at,
                        count
                    );
                }
            }
        }

        for (int c = 0; c < selection.Columns.Length; c++)
        {
            for (int lane = 0; selection.Columns[c].Formula == Formula.Flags && lane < count; lane++)
            {
                batch.Results[(long)c * batch.Count + at + lane] = (int)flags[lane];
            }
        }
    }

    /// <summary>Spare lanes repeat the last point.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TPlain Load(double* source, int count)
    {
        if (count == T.Width)
        {
            return *(TPlain*)source;
        }

        TPlain padded = source[count - 1];
        new ReadOnlySpan<double>(source, count).CopyTo(new(&padded, count));
        return padded;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Store(TPlain value, double* destination, int count)
    {
        if (count == T.Width)
        {
            *(TPlain*)destination = value;
        }
        else
        {
            TPlain copy = value;
            new ReadOnlySpan<double>(&copy, count).CopyTo(new(destination, count));
        }
    }
}
