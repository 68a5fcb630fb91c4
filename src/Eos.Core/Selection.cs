using Eos.Evaluation;
using Eos.Evaluation.StateSlopes;
using Eos.Inversion;

namespace Eos;

/// <summary>
/// The quantities to compute, from <see cref="EquationOfState.Select"/>. Nothing else is paid for. Make it once and
/// reuse it.
/// </summary>
public sealed class Selection
{
    internal readonly Quantity[] Columns;

    /// <summary>
    /// The columns that follow from the total free energy. They are most of any run, so they are listed apart.
    /// </summary>
    internal readonly (int Column, Formula Formula)[] OfFreeEnergy;

    /// <summary>The columns of the point itself, of a term, and of the smoothed transition.</summary>
    internal readonly int[] OtherColumns;

    internal Selection(BoundModel model, IEnumerable<Quantity> quantities, bool leadsWithSolverColumns = false)
    {
        Model = model;
        Columns = [.. quantities];
        LeadsWithSolverColumns = leadsWithSolverColumns;
        List<(int, Formula)> ofFreeEnergy = [];
        List<int> others = [];
        for (int column = leadsWithSolverColumns ? StateRow.SolverColumns.Length : 0; column < Columns.Length; column++)
        {
            if (Columns[column].Origin == Origin.FreeEnergy)
            {
                ofFreeEnergy.Add((column, Columns[column].Formula));
            }
            else if (Columns[column].Origin is Origin.Point or Origin.Term or Origin.Transition)
            {
                others.Add(column);
            }
        }

        OfFreeEnergy = [.. ofFreeEnergy];
        OtherColumns = [.. others];
        NeedsFlags = Columns.Any(quantity => quantity.Formula == Formula.Flags);
        NeedsInspection = Columns.Any(quantity => quantity.Origin == Origin.Inspection);
        NeedsColumnSlopes = Columns.Any(quantity => quantity.Formula == Formula.TermColumnSlope);
        NeedsTransition = Columns.Any(quantity => quantity.Undifferentiated.Origin == Origin.Transition);
        NeedsStateSlopes = Columns.Any(quantity => quantity.Origin == Origin.Slope);
        NeedsThirdOrder = Columns.Any(quantity => quantity.SlopeOf is { } of && !DirectSlopes.Cover(of));
        NeedsEachTerm = NeedsInspection || Columns.Any(quantity => quantity.Formula == Formula.TermFunction);
        SlopeSpecies =
        [
            .. Columns
                .Where(quantity => quantity.Origin == Origin.Composition)
                .Select(quantity => quantity.Owner)
                .Distinct(),
        ];
    }

    /// <summary>The quantities, in the order of the results.</summary>
    public IReadOnlyList<Quantity> Quantities => Columns;

    internal BoundModel Model { get; }

    /// <summary>
    /// Whether the first columns are those of <see cref="SolverColumn"/>, which are written in one go.
    /// </summary>
    internal bool LeadsWithSolverColumns { get; }

    internal bool NeedsFlags { get; }

    /// <summary>Whether the terms must be asked for their flags or their own columns.</summary>
    internal bool NeedsInspection { get; }

    /// <summary>Whether those columns' derivatives are wanted too.</summary>
    internal bool NeedsColumnSlopes { get; }

    /// <summary>Whether the difference between the phases must be kept.</summary>
    internal bool NeedsTransition { get; }

    /// <summary>Whether any other derivative by ln ρ or ln T is wanted.</summary>
    internal bool NeedsStateSlopes { get; }

    /// <summary>Whether one of them needs third derivatives of the free energy.</summary>
    internal bool NeedsThirdOrder { get; }

    /// <summary>Whether each term's free energy must be kept, and not only their sum.</summary>
    internal bool NeedsEachTerm { get; }

    /// <summary>The species whose composition derivatives are wanted.</summary>
    internal int[] SlopeSpecies { get; }

    /// <summary>
    /// These quantities after those that an inversion steers by, so that its last evaluation is also its result.
    /// </summary>
    internal Selection WithSolverColumns =>
        field ??= new(Model, [.. StateRow.SolverColumns, .. Columns], leadsWithSolverColumns: true);

    /// <summary>The fastest vectors for so many points. Every width but the scalar gives the same bits.</summary>
    internal VectorWidth WidthFor(int points)
    {
        if (points != 1)
        {
            return BoundModel.BestWidth;
        }

        // Derivatives by composition take the species in turn, so at a single point further lanes would only cost.
        bool wastesLanes = SlopeSpecies.Length > 0 && Model.PointWidth > VectorWidth.Vector128;
        return wastesLanes ? VectorWidth.Vector128 : Model.PointWidth;
    }
}
