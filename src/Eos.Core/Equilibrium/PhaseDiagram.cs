using Eos.Common;
using Eos.Models;
using Eos.Points;
using Eos.Tables;

namespace Eos.Equilibrium;

/// <summary>Which solid a liquid mixture first freezes into, at equal electron density.</summary>
public static class PhaseDiagram
{
    private const int DefaultSteps = 100;

    private static readonly Column[] Columns =
    [
        new("x_liquid", meaning: "the second species' number fraction in the liquid"),
        new("x_solid", meaning: "the same in the solid"),
        Column.Named("T"),
        Column.Named("Gamma"),
    ];

    /// <summary>
    /// The liquidus and solidus of two species, in the columns <c>x_liquid</c>, <c>x_solid</c>, <c>T</c>,
    /// <c>Gamma</c> and <c>flags</c>. Several models follow one another, behind a column <c>model</c>.
    /// </summary>
    /// <param name="models">One model or several.</param>
    /// <param name="species">The two species.</param>
    /// <param name="density">The liquid's density, in g/cm³.</param>
    /// <param name="fractions">
    /// The liquid's number fraction of the second species, under any name; 0 to 1 in steps of 0.01 unless given.
    /// </param>
    /// <param name="progress">Told of each row.</param>
    /// <param name="cancellation">Stops the work after a row.</param>
    /// <exception cref="EosInputException">A model lacks a phase, or there are not two different species.</exception>
    /// <exception cref="OperationCanceledException">The work was cancelled.</exception>
    public static ResultTable Of(
        IReadOnlyList<Model> models,
        IReadOnlyList<Species> species,
        double density,
        Axis? fractions = null,
        IProgress<WorkDone>? progress = null,
        CancellationToken cancellation = default
    )
    {
        Require.NoNulls(species);
        if (species.Count != 2 || species[0].IsSameIonAs(species[1]))
        {
            throw new EosInputException("expected two different nuclides, as in c12,o16");
        }

        fractions = fractions?.Renamed("x") ?? Axis.Linear("x", 0, 1, DefaultSteps + 1);
        double[] values = fractions.ToArray();
        var subject = new TableSubject(TableKind.PhaseDiagram, models, [.. species])
        {
            Axes = [Axis.Of("rho", density), fractions],
        };
        var rows = new EquilibriumRows(subject, Columns, values.Length, progress, cancellation);
        foreach (Model model in models)
        {
            CommonTangent tangent = subject.Blame(model, () => new CommonTangent(model.Bind(species)));
            foreach (double x in values)
            {
                if (subject.Blame(model, () => tangent.At(density, x)) is { } point)
                {
                    rows.Add(model, [x, point.SolidFraction, point.Temperature, point.Gamma], point.Flags);
                }
                else
                {
                    rows.AddUnsolved(model, x);
                }
            }
        }

        IEnumerable<Note> notes =
            from model in models
            where model.Phase.Criterion != PhaseCriterion.FreeEnergy
            select Note.About(
                model,
                "this follows the free energies; the model's tables follow its phase rule, and freeze elsewhere"
            );
        return rows.ToTable(notes);
    }
}
