using Eos.Models;
using Eos.Points;
using Eos.Tables;

namespace Eos.Equilibrium;

/// <summary>Melting by equal free energies at fixed density and composition, whatever a model's phase rule.</summary>
public static class Melting
{
    private static readonly Column[] Columns =
    [
        Column.Named("rho"),
        Column.Named("T"),
        Column.Named("Gamma"),
        Column.Named("Tp_over_T"),
        EquilibriumColumns.LatentHeat,
    ];

    /// <summary>
    /// The melting point at each density, in the columns <c>rho</c>, <c>T</c>, <c>Gamma</c>, <c>Tp_over_T</c>,
    /// <c>latent_heat</c> and <c>flags</c>. Several models follow one another, behind a column <c>model</c>.
    /// The table's notes say where a model's own rule freezes elsewhere.
    /// </summary>
    /// <exception cref="EosInputException">A model lacks a phase, or the axis is not one of <c>rho</c>.</exception>
    /// <exception cref="OperationCanceledException">The work was cancelled.</exception>
    public static ResultTable Curve(
        IReadOnlyList<Model> models,
        Composition composition,
        Axis densities,
        EquilibriumOptions? options = null,
        IProgress<WorkDone>? progress = null,
        CancellationToken cancellation = default
    ) => Tabulate(Liquids.OnAxis(TableKind.Melting, models, composition, densities), options, progress, cancellation);

    /// <summary>
    /// The same at the density and composition of each of a star's zones, after the columns that it keeps. The zones'
    /// own temperatures play no part.
    /// </summary>
    /// <exception cref="EosInputException">A model lacks a phase, or a zone is invalid.</exception>
    /// <exception cref="OperationCanceledException">The work was cancelled.</exception>
    public static ResultTable OfZones(
        IReadOnlyList<Model> models,
        PointSource zones,
        EquilibriumOptions? options = null,
        IProgress<WorkDone>? progress = null,
        CancellationToken cancellation = default
    ) => Tabulate(Liquids.Read(TableKind.Melting, models, zones, cancellation), options, progress, cancellation);

    private static ResultTable Tabulate(
        Liquids liquids,
        EquilibriumOptions? options,
        IProgress<WorkDone>? progress,
        CancellationToken cancellation
    )
    {
        TableSubject subject = liquids.Subject;
        var rows = new EquilibriumRows(subject, liquids.Count, options, progress, cancellation) { Kept = liquids.Kept };
        List<Note> notes = [];
        foreach (Model model in subject.Models)
        {
            EquationOfState eos = rows.Bind(model);
            var search = new MeltingSearch(eos);
            var mismatch = new RuleMismatch(eos);
            EquilibriumRow Melt(int row, Liquid liquid)
            {
                MeltingPoint? point = search.At(liquid.PlasmaDensity, liquid.MassFractions);
                mismatch.Add(row, liquid, point?.Temperature);
                return RowOf(liquid, point, model);
            }

            rows.Solve(model, row => liquids.Solve(row, Columns.Length, liquid => Melt(row, liquid)));
            if (mismatch.ToNote() is { } note)
            {
                notes.Add(note);
            }
        }

        return rows.ToTable(Columns, liquids.PlaceOf, notes);
    }

    private static EquilibriumRow RowOf(Liquid liquid, MeltingPoint? point, Model model)
    {
        if (point is null)
        {
            return EquilibriumRow.Unsolved([liquid.Density], Columns.Length) with
            {
                Remarks = [new FreezingRemarks(model).NoCrossing],
            };
        }

        return new([liquid.Density, point.Temperature, point.Gamma, point.Eta, point.LatentHeat], point.Flags);
    }
}
