using Eos.Common.Text;
using Eos.Inversion;
using Eos.Models;
using Eos.Points;
using Eos.Tables;

namespace Eos.Equilibrium;

/// <summary>
/// The rows of a melting or freezing table, held whole. Null stands for a row that the input refused.
/// </summary>
internal sealed class Liquids
{
    // Each row costs a search, so a larger input would run for days; it is refused before it fills the memory.
    private const int MostRows = 1_000_000;
    private const int BlockSize = 1024;

    private readonly List<Liquid?> _rows = [];

    private Liquids(TableSubject subject) => Subject = subject;

    public TableSubject Subject { get; }

    public int Count => _rows.Count;

    /// <summary>The input's columns that are carried to the table.</summary>
    public IReadOnlyList<Cells> Kept { get; private set; } = [];

    public static Liquids OnAxis(TableKind kind, IReadOnlyList<Model> models, Composition composition, Axis densities)
    {
        ArgumentNullException.ThrowIfNull(composition);
        ArgumentNullException.ThrowIfNull(densities);
        double[] values = densities.RequireColumn("rho").ToArray();
        double[] fractions = [.. composition.Fractions];
        var liquids = new Liquids(
            new(kind, models, composition.Species) { Composition = composition, Axes = [densities] }
        );
        liquids._rows.AddRange(values.Select(rho => new Liquid(rho, fractions)));
        return liquids;
    }

    public static Liquids Read(
        TableKind kind,
        IReadOnlyList<Model> models,
        PointSource points,
        CancellationToken cancellation
    )
    {
        ArgumentNullException.ThrowIfNull(points);
        if (points is Grid)
        {
            throw new EosInputException("a grid has temperatures, which have no use here; give its densities to Curve");
        }

        if (points.Given.Columns()[0] != "rho")
        {
            throw new EosInputException(
                $"the points must give a density; they give {string.Join(',', points.Given.Columns())}"
            );
        }

        var liquids = new Liquids(
            new(kind, models, points.Species) { Composition = points.Composition, Points = points }
        );
        liquids.ReadRows(points, cancellation);
        return liquids;
    }

    /// <summary>Solves one row. Its first number is the density.</summary>
    /// <param name="row">Its index.</param>
    /// <param name="columns">How many numbers it has.</param>
    /// <param name="search">Solves a row that is valid.</param>
    public EquilibriumRow Solve(int row, int columns, Func<Liquid, EquilibriumRow> search)
    {
        if (_rows[row] is not { } liquid)
        {
            return EquilibriumRow.Unsolved([], columns, Validity.Invalid);
        }

        EquilibriumRow found = search(liquid);
        return found with { Flags = found.Flags | InertNeutrons.FlagOf(liquid.FreeNeutrons) };
    }

    public string PlaceOf(int row)
    {
        string density = $"rho = {NumberText.Brief(_rows[row]!.Density)} g/cm³";
        return Subject.Points is null ? density : $"row {row + 1}, {density}";
    }

    private void ReadRows(PointSource points, CancellationToken cancellation)
    {
        List<string>[] texts = [.. points.KeptNames.Select(_ => new List<string>())];
        var block = new PointBlock(points, BlockSize);
        Model first = Subject.Models[0];
        using PointReader reader = points.OpenReader(Subject.Blame(first, () => first.Bind(points.Species)));
        while (reader.Read(block))
        {
            cancellation.ThrowIfCancellationRequested();
            for (int point = 0; point < block.Count; point++)
            {
                var liquid = new Liquid(
                    block.First[point],
                    block.FractionsOf(point).ToArray(),
                    block.FreeNeutrons[point]
                );
                _rows.Add(block.Invalid[point] ? null : liquid);
            }

            foreach ((List<string> column, string[] read) in texts.Zip(block.Kept))
            {
                column.AddRange(read.AsSpan(0, block.Count));
            }

            if (Count > MostRows)
            {
                throw new EosInputException($"the input has too many rows; {Remedy.FewerValues} {MostRows}");
            }
        }

        Kept = [.. points.KeptColumns.Zip(texts, (column, cells) => Cells.OfText(column, cells.ToArray()))];
    }
}
