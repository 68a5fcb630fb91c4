using Eos.Tables;

namespace Eos.Equilibrium;

/// <summary>The columns that tables of equilibria share.</summary>
internal static class EquilibriumColumns
{
    public static readonly Column LatentHeat = new("latent_heat", "kT/ion", "latent heat");

    public static readonly Column DensityContrast = new(
        "density_contrast",
        meaning: "the solid's density over the liquid's, less 1"
    );

    /// <summary>What every first solid has, besides its composition.</summary>
    public static readonly Column[] OfFirstSolid =
    [
        Column.Named("T"),
        Column.Named("Gamma"),
        LatentHeat,
        DensityContrast,
    ];

    public static double[] NumbersOf(FirstSolid solid) =>
        [solid.Temperature, solid.Gamma, solid.LatentHeat, solid.DensityContrast];

    public static IEnumerable<Column> OfEach(IEnumerable<Species> species, string prefix, string meaning) =>
        species.Select(each => new Column($"{prefix}.{each.Name}", meaning: meaning));
}
