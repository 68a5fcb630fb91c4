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
        new("latent_heat", "kT/ion", "latent heat"),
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
        IProgress<WorkDone>? progress = null,
        CancellationToken cancellation = default
    )
    {
        ArgumentNullException.ThrowIfNull(composition);
        ArgumentNullException.ThrowIfNull(densities);
        double[] values = densities.RequireColumn("rho").ToArray();
        double[] fractions = [.. composition.Fractions];
        var subject = new TableSubject(TableKind.Melting, models, composition.Species)
        {
            Composition = composition,
            Axes = [densities],
        };
        var rows = new EquilibriumRows(subject, Columns, values.Length, progress, cancellation);
        List<Note> notes = [];
        foreach (Model model in models)
        {
            EquationOfState eos = subject.Blame(model, () => model.Bind(composition.Species));
            var search = new MeltingSearch(eos);
            var mismatch = new RuleMismatch(eos, fractions);
            foreach (double rho in values)
            {
                MeltingPoint? point = subject.Blame(model, () => search.At(rho, fractions));
                subject.Blame(model, () => mismatch.Add(rho, point?.Temperature));
                if (point is null)
                {
                    rows.AddUnsolved(model, rho);
                }
                else
                {
                    rows.Add(model, [rho, point.Temperature, point.Gamma, point.Eta, point.LatentHeat], point.Flags);
                }
            }

            if (mismatch.ToNote() is { } note)
            {
                notes.Add(note);
            }
        }

        return rows.ToTable(notes);
    }
}
