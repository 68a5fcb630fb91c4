using Eos.Evaluation.Slopes;
using Eos.Inversion;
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
        if (selection.LeadsWithSolverColumns)
        {
            SolverQuantities.Write(points, batch.ResultsAt(column: 0, at), batch.Count, count);
        }

        Thermodynamics<TPlain> thermodynamics = points.Thermodynamics;
        foreach ((int column, Formula formula) in selection.OfFreeEnergy)
        {
            LaneCopy.Store(thermodynamics.Compute(formula), batch.ResultsAt(column, at), count);
        }

        foreach (int column in selection.OtherColumns)
        {
            TPlain value = Other(selection.Columns[column], points, termValues);
            LaneCopy.Store(value, batch.ResultsAt(column, at), count);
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

    private TPlain Other(Quantity quantity, in PointSet<T, TPlain> points, ReadOnlySpan<T> termValues)
    {
        if (quantity.Origin == Origin.Point)
        {
            return points.Describe(quantity.Formula);
        }

        if (quantity.Origin == Origin.Transition)
        {
            return points.Transition.Compute(quantity.Formula);
        }

        LaneMask active = points.IsActive(model.TermPhases[quantity.Owner]);
        return TPlain.Select(active, points.Reduce(termValues[quantity.Owner], quantity.Function), 0);
    }
}
