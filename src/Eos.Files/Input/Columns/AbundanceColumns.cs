using Eos.Models;

namespace Eos.Files.Input.Columns;

/// <summary>The columns that give each row its own composition.</summary>
internal sealed class AbundanceColumns
{
    // The line on standard error names this many columns, and only counts a longer list.
    private const int MostNamed = 8;

    /// <param name="finder">The file's columns.</param>
    /// <param name="metals">What Z consists of, if X, Y and Z are to be read in place of nuclides.</param>
    /// <exception cref="EosInputException">The file gives no composition.</exception>
    public AbundanceColumns(ColumnFinder finder, Composition? metals)
    {
        Metals = metals;
        Neutrons = SourcesOf(finder, Roles.Neutrons);
        if (metals is null)
        {
            string[] nuclides =
            [
                .. finder
                    .Columns.Select(column => column.Meaning?.Role)
                    .OfType<string>()
                    .Where(Roles.IsNuclide)
                    .Distinct(),
            ];
            OfEachSpecies = [.. nuclides.Select(nuclide => SourcesOf(finder, nuclide))];
            Species = [.. nuclides.Select(Nuclides.Parse)];
        }
        else
        {
            X = finder.Find(Roles.Hydrogen);
            Y = finder.Find(Roles.Helium);
            Z = finder.Find(Roles.Metals);
            Species = [Nuclides.Parse("h1"), Nuclides.Parse("he4"), .. metals.Species];
        }

        if (Problem(finder) is { } problem)
        {
            throw finder.Layout.Error(problem);
        }
    }

    public Species[] Species { get; }

    public Composition? Metals { get; }

    /// <summary>For each nuclide, the columns whose sum is its fraction. Empty with <see cref="Metals"/>.</summary>
    public Source[][] OfEachSpecies { get; } = [];

    /// <summary>
    /// With <see cref="Metals"/>, the columns of hydrogen. They must agree, as must those of Y and Z.
    /// </summary>
    public Source[] X { get; } = [];

    public Source[] Y { get; } = [];

    public Source[] Z { get; } = [];

    public Source[] Neutrons { get; }

    public string Describe(FractionOptions fractions)
    {
        Source[] read = Metals is null
            ? [.. OfEachSpecies.SelectMany(sources => sources), .. Neutrons]
            : [X[0], Y[0], .. Z.Take(1), .. Neutrons];
        string what =
            Metals is not null ? "X, Y and Z"
            : fractions.HasFlag(FractionOptions.ByNumber) ? "number fractions"
            : "mass fractions";
        if (read.Length <= MostNamed)
        {
            return $"{what} from {string.Join(", ", read)}";
        }

        Source[] inOrder = [.. read.OrderBy(source => source.Index)];
        return $"{what} from {read.Length} columns, {inOrder[0]} to {inOrder[^1]}";
    }

    private static Source[] SourcesOf(ColumnFinder finder, string species)
    {
        Layout layout = finder.Layout;
        Source[] all =
        [
            .. finder
                .Columns.Where(column => column.Meaning?.Role == species)
                .Select(column => Source.Of(column, layout)),
        ];

        // A profile may have both c12 and log_c12.
        bool hasLinear = all.Any(source => source.Scale == Scale.Linear && !source.Column.Meaning!.IsMapped);
        Source[] sources = hasLinear ? [.. all.Where(source => source.Scale == Scale.Linear)] : all;
        if (
            sources.Where(source => source.Column.Meaning is { IsIsomer: false, IsMapped: false }).ToArray()
            is [Source one, Source other, ..]
        )
        {
            throw layout.Error(
                $"the species {species} is given twice, by {one.Column.Quoted} and {other.Column.Quoted}; "
                    + $"choose one by its number, as in --map {species}={one.Index + 1}"
            );
        }

        return sources;
    }

    private string? Problem(ColumnFinder finder)
    {
        if (Metals is not null && (X is [] || Y is []))
        {
            return "--metals needs one column X and one column Y";
        }

        if (Species.Length > 0)
        {
            return Nuclides.Problem(Species);
        }

        bool Has(string role) => finder.Columns.Any(column => column.Meaning?.Role == role);
        if (Has(Roles.Hydrogen) && Has(Roles.Helium))
        {
            return "the file has X, Y and Z but no isotopes. Say what the metals are, as in --metals c12=0.5,o16=0.5";
        }

        return $"no column of this {finder.Layout.Format} names a nuclide, such as c12. Give one composition for all "
            + "rows, as in --composition c12=0.5,o16=0.5, or name a column with --map c12=NAME";
    }
}
