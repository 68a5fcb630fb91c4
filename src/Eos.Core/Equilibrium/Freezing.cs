using Eos.Models;
using Eos.Points;
using Eos.Tables;

namespace Eos.Equilibrium;

/// <summary>
/// The first solid that forms as a liquid of any number of species cools: the two have equal temperature, pressure and
/// chemical potentials, whatever a model's phase rule.
/// </summary>
public static class Freezing
{
    /// <summary>The first solid of one liquid.</summary>
    /// <param name="eos">The physics and the species.</param>
    /// <param name="density">The liquid's density, in g/cm³.</param>
    /// <param name="fractions">The liquid's mass fractions.</param>
    /// <exception cref="EosInputException">
    /// The model lacks a phase, or the density or fractions are invalid.
    /// </exception>
    public static FirstSolid At(EquationOfState eos, double density, params ReadOnlySpan<double> fractions)
    {
        ArgumentNullException.ThrowIfNull(eos);
        EquilibriumRows.RequireBothPhases(eos.Model);
        return new FreezingSearch(eos).At(density, fractions.ToArray());
    }

    /// <summary>
    /// The first solid at each density, in the columns <c>rho</c>, <c>T</c>, <c>Gamma</c>, <c>latent_heat</c>,
    /// <c>density_contrast</c>, <c>solid.SPECIES</c> and <c>flags</c>. Several models follow one another, behind a
    /// column <c>model</c>. The table's notes say why a row has no solid, and what to do about it.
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
    ) => Tabulate(Liquids.OnAxis(TableKind.Freezing, models, composition, densities), options, progress, cancellation);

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
    ) => Tabulate(Liquids.Read(TableKind.Freezing, models, zones, cancellation), options, progress, cancellation);

    private static ResultTable Tabulate(
        Liquids liquids,
        EquilibriumOptions? options,
        IProgress<WorkDone>? progress,
        CancellationToken cancellation
    )
    {
        TableSubject subject = liquids.Subject;
        subject.IsSolidByNumber = options?.SolidByNumber ?? false;
        string meaning = subject.IsSolidByNumber ? "number fraction in the solid" : "mass fraction in the solid";
        Column[] columns =
        [
            Column.Named("rho"),
            .. EquilibriumColumns.OfFirstSolid,
            .. EquilibriumColumns.OfEach(subject.Species, "solid", meaning),
        ];

        var rows = new EquilibriumRows(subject, liquids.Count, options, progress, cancellation) { Kept = liquids.Kept };
        foreach (Model model in subject.Models)
        {
            var search = new FreezingSearch(rows.Bind(model));
            EquilibriumRow Freeze(Liquid liquid) =>
                RowOf(liquid, search.At(liquid.PlasmaDensity, liquid.MassFractions), subject.IsSolidByNumber);
            rows.Solve(model, row => liquids.Solve(row, columns.Length, Freeze));
        }

        return rows.ToTable(columns, liquids.PlaceOf, RuleMismatch.OfOtherRules(subject.Models));
    }

    private static EquilibriumRow RowOf(Liquid liquid, FirstSolid solid, bool byNumber)
    {
        IReadOnlyList<double> fractions = byNumber ? solid.NumberFractions : solid.MassFractions;
        double[] numbers = [liquid.Density, .. EquilibriumColumns.NumbersOf(solid), .. fractions];
        return new(numbers, solid.Flags) { Remarks = solid.Remarks };
    }
}
