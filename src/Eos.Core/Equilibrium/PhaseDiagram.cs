using System.Diagnostics.CodeAnalysis;
using Eos.Common;
using Eos.Points;
using Eos.Tables;

namespace Eos.Equilibrium;

/// <summary>Which solid each liquid mixture of two or three species first freezes into.</summary>
public static class PhaseDiagram
{
    /// <summary>
    /// Of two species: the liquidus and solidus at equal electron density, in the columns <c>x_liquid</c>,
    /// <c>x_solid</c>, <c>T</c>, <c>Gamma</c> and <c>flags</c>. Of three: the first solid as <see cref="Freezing"/>
    /// finds it, in <c>x_liquid.SPECIES</c>, <c>x_solid.SPECIES</c>, <c>T</c>, <c>Gamma</c>, <c>latent_heat</c>,
    /// <c>density_contrast</c> and <c>flags</c>. All fractions are by number. Several models follow one another, behind
    /// a column <c>model</c>.
    /// </summary>
    /// <param name="models">One model or several.</param>
    /// <param name="species">The two or three species.</param>
    /// <param name="density">The liquid's density, in g/cm³.</param>
    /// <param name="fractions">
    /// The liquid's fractions x of the second species, under any name. Unless given they go from 0 to 1, in steps of
    /// 0.01 for two species and of 0.025 for three.
    /// </param>
    /// <param name="thirdFractions">
    /// Likewise its fractions y of a third species. The rows are all pairs with x + y ≤ 1, and y varies slowest.
    /// </param>
    /// <param name="options">The threads, and whether two species get the further columns.</param>
    /// <param name="progress">Told of each row.</param>
    /// <param name="cancellation">Stops the work after a row.</param>
    /// <exception cref="EosInputException">
    /// A model lacks a phase, or there are not two or three different species.
    /// </exception>
    /// <exception cref="OperationCanceledException">The work was cancelled.</exception>
    public static ResultTable Of(
        IReadOnlyList<Model> models,
        IReadOnlyList<Species> species,
        double density,
        Axis? fractions = null,
        Axis? thirdFractions = null,
        EquilibriumOptions? options = null,
        IProgress<WorkDone>? progress = null,
        CancellationToken cancellation = default
    )
    {
        Column[] columns = [.. ColumnsOf(species, options).Where(column => column.Kind == ColumnKind.Number)];
        if (species.Count == 2 && thirdFractions is not null)
        {
            throw thirdFractions.Written.Error("these are fractions of a third species, and there are only two");
        }

        IDiagram diagram =
            species.Count == 2
                ? new BinaryDiagram(density, fractions, options?.WithDensityContrast ?? false)
                : new TernaryDiagram(density, fractions, thirdFractions);
        var subject = new TableSubject(TableKind.PhaseDiagram, models, [.. species])
        {
            Axes = [Axis.Of("rho", density), .. diagram.Axes],
        };
        var rows = new EquilibriumRows(subject, diagram.Count, options, progress, cancellation);
        foreach (Model model in models)
        {
            rows.Solve(model, diagram.SearchIn(rows.Bind(model)));
        }

        return rows.ToTable(columns, diagram.PlaceOf, [.. diagram.Notes, .. RuleMismatch.OfOtherRules(models)]);
    }

    /// <summary>The columns that one model's diagram will have.</summary>
    /// <exception cref="EosInputException">There are not two or three different species.</exception>
    [Experimental(FrontEnd.Only)]
    public static IReadOnlyList<Column> ColumnsOf(IReadOnlyList<Species> species, EquilibriumOptions? options = null)
    {
        Require.NoNulls(species);
        bool hasTwins = species.Any(one => species.Count(one.IsSameIonAs) > 1);
        if (species.Count is not (2 or 3) || hasTwins)
        {
            throw new EosInputException("expected two or three different nuclides, as in c12,o16 or c12,o16,ne22");
        }

        IEnumerable<Column> numbers =
            species.Count == 2
                ? BinaryDiagram.Columns(options?.WithDensityContrast ?? false)
                : TernaryDiagram.Columns(species);
        return [.. numbers, Column.Named("flags")];
    }
}
