using Eos.Evaluation.Slopes;
using Eos.Numbers;

namespace Eos.Evaluation;

/// <summary>Writes the columns that follow from the free energy, for one vector of points.</summary>
internal sealed unsafe class ColumnWriter<T, TPlain>(BoundModel model)
    where T : unmanaged, IJet<T, TPlain>
    where TPlain : unmanaged, IReal<TPlain>
{
    private CompositionSlopes<T, TPlain>? _slopes;

    /// <summary>Writes the functions of the state, the terms' reduced functions and the smoothed transition.</summary>
    public void Write(
        in PointSet<T, TPlain> points,
        ReadOnlySpan<T> termValues,
        Selection selection,
        in Batch batch,
        int at,
        int count
    )
    {
        double* destination = batch.Results + at;
        foreach (Quantity quantity in selection.Columns)
        {
            if (quantity.Origin == Origin.FreeEnergy)
            {
                LaneCopy.Store(points.Thermodynamics.Compute(quantity.Formula), destination, count);
            }
            else if (quantity.Origin == Origin.Point)
            {
                LaneCopy.Store(points.Describe(quantity.Formula), destination, count);
            }
            else if (quantity.Origin == Origin.Term)
            {
                LaneMask active = points.IsActive(model.TermPhases[quantity.Owner]);
                TPlain reduced = points.Reduce(termValues[quantity.Owner], quantity.Function);
                LaneCopy.Store(TPlain.Select(active, reduced, 0), destination, count);
            }
            else if (quantity.Origin == Origin.Transition)
            {
                LaneCopy.Store(points.Transition.Compute(quantity.Formula), destination, count);
            }

            destination += batch.Count;
        }
    }

    /// <summary>Writes the composition derivatives.</summary>
    public void WriteSlopes(
        in PointSet<T, TPlain> points,
        in Plasma<T> plasma,
        Selection selection,
        in Batch batch,
        int at,
        int count
    )
    {
        _slopes ??= new(model);
        int species = plasma.Fractions.Length;
        var scratch = new Scratch<T>(stackalloc T[Scratch<T>.OnStack(species)], species);
        Span<T> slopes = scratch.Values;
        _slopes.Sum(points, plasma, selection.SlopeSpecies, slopes);
        for (int column = 0; column < selection.Columns.Length; column++)
        {
            Quantity quantity = selection.Columns[column];
            if (quantity.Origin == Origin.Composition)
            {
                int owner = quantity.Owner;
                TPlain value = _slopes.Compute(quantity.Formula, owner, slopes[owner], points, plasma.Fractions);
                LaneCopy.Store(value, batch.ResultsAt(column, at), count);
            }
        }

        scratch.Return();
    }
}
