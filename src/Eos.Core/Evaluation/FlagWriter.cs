using Eos.Evaluation.StateSlopes;
using Eos.Models;
using Eos.Numbers;

namespace Eos.Evaluation;

/// <summary>
/// Writes the flags of one vector of points: those of the state, and those that the terms raise. A term fills its own
/// columns in the same call that raises its flags, so they are written here too.
/// </summary>
internal sealed unsafe class FlagWriter<T, TPlain>(BoundModel model, TermSet<T> terms)
    where T : unmanaged, IJet<T, TPlain>
    where TPlain : unmanaged, IReal<TPlain>
{
    private readonly int _maxColumns = model.ColumnCounts.Max();
    private StateFlags<T, TPlain>? _stateFlags;

    public void Write(
        in PointSet<T, TPlain> points,
        in Plasma<T> plasma,
        ReadOnlySpan<T> termValues,
        Selection selection,
        in Batch batch,
        int at,
        int count
    )
    {
        Span<T> termColumns = stackalloc T[_maxColumns];
        Span<Validity> flags = stackalloc Validity[LaneMask.MaxWidth];
        flags.Clear();
        if (selection.NeedsFlags)
        {
            _stateFlags ??= new(model);
            _stateFlags.Raise(points, plasma, flags);
        }

        for (int term = 0; term < termValues.Length; term++)
        {
            LaneMask active = points.IsActive(model.TermPhases[term]);
            bool isAsked = selection.NeedsFlags ? model.IsInspected[term] : model.ColumnCounts[term] > 0;
            if (active.Any && isAsked)
            {
                // A term's own flags and columns are those of the term as written, whatever its scale.
                T own = model.Terms[term] is AdjustedTerm adjusted
                    ? adjusted.Original.FreeEnergy(plasma)
                    : termValues[term];
                termColumns.Clear();
                T freeEnergy = T.Constant(points.Reduce(own, ReducedFunction.FreeEnergy));
                T pressure = T.Constant(points.Reduce(own, ReducedFunction.Pressure));
                if (selection.NeedsColumnSlopes)
                {
                    AddSlopes(points, own, ref freeEnergy, ref pressure);
                }

                var inspection = new Inspection<T>(
                    freeEnergy,
                    pressure,
                    termColumns[..model.ColumnCounts[term]],
                    flags,
                    active
                );
                terms.Inspect(term, plasma, ref inspection);
            }

            if (model.ColumnCounts[term] == 0)
            {
                continue;
            }

            for (int column = 0; column < selection.Columns.Length; column++)
            {
                Quantity quantity = selection.Columns[column];
                if (quantity.Formula is Formula.TermColumn or Formula.TermColumnSlope && quantity.Owner == term)
                {
                    TPlain value = Read(termColumns[quantity.Part], quantity);
                    LaneCopy.Store(TPlain.Select(active, value, 0), batch.ResultsAt(column, at), count);
                }
            }
        }

        for (int column = 0; column < selection.Columns.Length; column++)
        {
            if (selection.Columns[column].Formula == Formula.Flags)
            {
                double* destination = batch.ResultsAt(column, at);
                for (int lane = 0; lane < count; lane++)
                {
                    destination[lane] = (int)flags[lane];
                }
            }
        }
    }

    /// <summary>Gives F/kT and PV/kT their first derivatives, and leaves their values as they are.</summary>
    private static void AddSlopes(in PointSet<T, TPlain> points, in T term, ref T freeEnergy, ref T pressure)
    {
        T logVolume = T.Logarithm(0, 1, 0);
        T logTemperature = T.Logarithm(0, 0, 1);
        T energy = T.Constant(points.Reduce(term, ReducedFunction.Energy));
        T pressureByRho = T.Constant(points.Reduce(term, ReducedFunction.PressureByRho));
        T pressureByT = T.Constant(points.Reduce(term, ReducedFunction.PressureByT));
        freeEnergy -= pressure * logVolume + energy * logTemperature;
        pressure += (pressure - pressureByRho) * logVolume + (pressureByT - pressure) * logTemperature;
    }

    private static TPlain Read(in T column, Quantity quantity)
    {
        ref readonly Derivatives<TPlain> jet = ref T.Components(column);
        if (quantity.SlopeOf is null)
        {
            return jet.Value;
        }

        return quantity.Direction == Direction.LogDensity ? 0 - jet.ByV : jet.ByT;
    }
}
