using Eos.Numbers;

namespace Eos.Evaluation;

/// <summary>Writes the columns that follow from the free energy, for one vector of points.</summary>
internal sealed unsafe class ColumnWriter<T, TPlain>(BoundModel model)
    where T : unmanaged, IJet<T, TPlain>
    where TPlain : unmanaged, IReal<TPlain>
{
    private CompositionSlopes<T, TPlain>? _slopes;

    /// <summary>Writes the functions of the state, and the terms' reduced functions.</summary>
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
            if (quantity.IsStateFunction)
            {
                LaneCopy.Store(points.Compute(quantity.Formula), destination, count);
            }
            else if (quantity.Formula == Formula.TermFunction)
            {
                LaneMask active = points.IsActive(model.TermPhases[quantity.Owner]);
                TPlain reduced = points.Reduce(termValues[quantity.Owner], quantity.Function);
                LaneCopy.Store(TPlain.Select(active, reduced, 0), destination, count);
            }

            destination += batch.Count;
        }
    }

    /// <summary>Writes the composition derivatives. Each species costs one more pass over the terms.</summary>
    public void WriteSlopes(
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
            for (int column = 0; column < selection.Columns.Length; column++)
            {
                Quantity quantity = selection.Columns[column];
                if (quantity.IsCompositionSlope && quantity.Owner == species)
                {
                    TPlain value = _slopes.Compute(quantity.Formula, species, slope, points, fractions);
                    LaneCopy.Store(value, batch.ResultsAt(column, at), count);
                }
            }
        }
    }
}
