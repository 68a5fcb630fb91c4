using Eos.Common.Text;
using Eos.Files;
using Eos.Plots.Charts;
using Eos.Plots.Pages;
using Eos.Plots.Painting;
using Eos.Plots.Planning;
using Eos.Plots.Triangles;
using Eos.Sensitivities;
using Eos.Tables;

namespace Eos.Plots;

/// <summary>A picture of a result: <c>Figure.Of(table).Save("cv.png")</c>.</summary>
public sealed class Figure
{
    private readonly Page _page;
    private readonly string _provenance;

    internal Figure(Chart chart, FigureOptions options, Provenance provenance)
        : this(options.Place.Blame(() => new ChartLayout(chart).Artwork), provenance) { }

    private Figure(Artwork artwork, Provenance provenance)
    {
        _page = artwork.Page;
        _provenance = provenance.Text;
        Warnings = artwork.Warnings;
    }

    /// <summary>What the picture cannot show as asked, such as a character that its font lacks.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>The picture of states, a comparison, sensitivities, melting, freezing or a phase diagram.</summary>
    /// <param name="table">The result. For one that comes block by block, use a <see cref="FigureBuilder"/>.</param>
    /// <param name="options">What to draw, and how. What they leave open is as the <c>eos</c> command has it.</param>
    /// <exception cref="EosInputException">
    /// The table lacks a column, the options do not suit it, or there is no finite value to draw.
    /// </exception>
    public static Figure Of(ResultTable table, FigureOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(table);
        options ??= new();
        options.Check(table.Subject);
        var provenance = Provenance.Of(table.Subject, table.Columns);
        if (table.Subject is { Kind: TableKind.PhaseDiagram, Species.Count: 3 })
        {
            TriangleChart triangle = TrianglePlan.Of(table, options);
            return new(options.Place.Blame(() => TriangleLayout.Of(triangle)), provenance);
        }

        Chart chart = table.Subject.Kind switch
        {
            TableKind.States or TableKind.Comparison => ChartOfStates(table, options),
            TableKind.Melting or TableKind.Freezing => new FreezingChart(table, options).ToChart(),
            TableKind.PhaseDiagram => PhaseDiagramChart.Of(table, options),
            TableKind.Sensitivity => ChartOfSensitivities(table, options),
            _ => throw options.Error(
                "only states, comparisons, sensitivities, melting, freezing and phase diagrams can be drawn"
            ),
        };
        return new(chart, options, provenance);
    }

    /// <summary>
    /// Writes the picture. An earlier file is replaced only when the new one is whole; a pipe is written in place.
    /// </summary>
    /// <param name="path">A name that ends in <c>.png</c>, <c>.svg</c> or <c>.pdf</c>.</param>
    /// <param name="provenance">Text to keep inside the file, unseen. Default: how the table was made.</param>
    /// <exception cref="EosException">The name has another ending, or the file cannot be written.</exception>
    public void Save(string path, string? provenance = null)
    {
        ArgumentNullException.ThrowIfNull(path);
        byte[] picture = Path.GetExtension(path).ToLowerInvariant() switch
        {
            ".png" => ToPng(provenance),
            ".svg" => ToSvg(provenance),
            ".pdf" => ToPdf(provenance),
            _ => throw new EosInputException($"a plot is a .png, .svg or .pdf file; found {Wording.Quote(path)}"),
        };

        using var outputs = new OutputSet(inputs: []);
        outputs.Open(path).Write(picture);
        outputs.Commit();
    }

    /// <summary>The bytes of a PNG file.</summary>
    /// <param name="provenance">Text to keep in a chunk called <c>provenance</c>. Default: the table's.</param>
    public byte[] ToPng(string? provenance = null) => PngEncoder.Encode(_page, provenance ?? _provenance);

    /// <summary>The bytes of an SVG file, in UTF-8. It carries its font.</summary>
    /// <param name="provenance">Text to keep in its <c>metadata</c> element. Default: the table's.</param>
    public byte[] ToSvg(string? provenance = null) => SvgEncoder.Encode(_page, provenance ?? _provenance);

    /// <summary>The bytes of a PDF file. Its lines and text are vectors, and it carries its font.</summary>
    /// <param name="provenance">Text to keep as the document's subject. Default: the table's.</param>
    public byte[] ToPdf(string? provenance = null) => PdfEncoder.Encode(_page, provenance ?? _provenance);

    private static Chart ChartOfSensitivities(ResultTable table, FigureOptions options)
    {
        var report = SensitivityReport.Of(table);
        return new SensitivityPlan(table.Subject, report.Quantities, () => report, options).ToChart();
    }

    private static Chart ChartOfStates(ResultTable table, FigureOptions options)
    {
        var data = new PlotData(new TableSupply(table));
        IChartPlan plan = StatePlans.Choose(data, options);
        data.Add(table);
        return plan.ToChart();
    }
}
