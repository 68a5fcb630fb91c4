using Eos.Tables;

namespace Eos.Plots.Triangles;

/// <summary>One model's rows of a phase diagram of three species: each liquid, and what it freezes into.</summary>
internal sealed class Liquidus
{
    // Between two liquids whose solids are this much further apart than they are, there is a eutectic valley.
    private const double LeastJump = 0.15;

    public Liquidus(ResultTable rows)
    {
        Name = rows.Subject.Models[0].Name;
        Liquids = MixesOf(rows, "x_liquid");
        Solids = MixesOf(rows, "x_solid");
        Contrasts = [.. rows["density_contrast"]];
        Flags = [.. Enumerable.Range(0, rows.Count).Select(row => rows.FlagsAt(row))];
        Facets = Mesh.Of(Liquids);
    }

    public string Name { get; }

    public Mix[] Liquids { get; }

    public Mix[] Solids { get; }

    public double[] Contrasts { get; }

    public Validity[] Flags { get; }

    public Facet[] Facets { get; }

    public IEnumerable<int> Rows => Enumerable.Range(0, Liquids.Length);

    public bool Floats(int row) => Contrasts[row] < 0;

    /// <summary>Whether two neighbouring liquids freeze into unlike solids, with none in between.</summary>
    public bool JumpsBetween(int one, int other) =>
        Solids[one].DistanceTo(Solids[other]) > Liquids[one].DistanceTo(Liquids[other]) + LeastJump;

    private static Mix[] MixesOf(ResultTable rows, string phase)
    {
        IReadOnlyList<Species> species = rows.Subject.Species;
        return [.. rows[$"{phase}.{species[1].Name}"].Zip(rows[$"{phase}.{species[2].Name}"], (x, y) => new Mix(x, y))];
    }
}
