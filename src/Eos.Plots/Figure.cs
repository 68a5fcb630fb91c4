using Eos.Common.Text;
using Eos.Plots.Charts;
using Eos.Plots.Pages;
using Eos.Plots.Painting;
using Eos.Plots.Planning;
using Eos.Tables;

namespace Eos.Plots;

/// <summary>A picture of a result: <c>Figure.Of(table).Save("cv.png")</c>.</summary>
public sealed class Figure
{
    private readonly Page _page;

    internal Figure(Chart chart, FigureOptions options)
    {
        ChartLayout layout = options.Place.Blame(() => new ChartLayout(chart));
        _page = layout.Page;
        Warnings = layout.Warnings;
    }

    /// <summary>What the picture cannot show as asked, such as a character that its font lacks.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>The picture of a table of states, a comparison, a melting curve or a phase diagram.</summary>
    /// <param name="table">The result. For one that comes block by block, use a <see cref="FigureBuilder"/>.</param>
    /// <param name="options">What to draw, and how. What they leave open is as the <c>eos</c> command has it.</param>
    /// <exception cref="EosInputException">
    /// The table lacks a column, the options do not suit it, or there is no finite value to draw.
    /// </exception>
    public static Figure Of(ResultTable table, FigureOptions? options = null)
    {
        options ??= new();
        options.Check();
        Chart chart = table.Subject.Kind switch
        {
            TableKind.States or TableKind.Comparison => ChartOfStates(table, options),
            TableKind.Melting => MeltingChart.Of(table, options),
            TableKind.PhaseDiagram => PhaseDiagramChart.Of(table, options),
            _ => throw options.Error("only states, comparisons, melting curves and phase diagrams can be drawn"),
        };
        return new(chart, options);
    }

    /// <summary>Writes the picture. An earlier file of that name is replaced only when the new one is whole.</summary>
    /// <param name="path">A name that ends in <c>.png</c>, <c>.svg</c> or <c>.pdf</c>.</param>
    /// <param name="provenance">Text to keep inside the file, unseen, such as how the numbers were made.</param>
    /// <exception cref="EosInputException">The name has another ending, or the file cannot be written.</exception>
    public void Save(string path, string? provenance = null)
    {
        byte[] picture = Path.GetExtension(path).ToLowerInvariant() switch
        {
            ".png" => ToPng(provenance),
            ".svg" => ToSvg(provenance),
            ".pdf" => ToPdf(provenance),
            _ => throw new EosInputException($"a plot is a .png, .svg or .pdf file; found {Wording.Quote(path)}"),
        };
        WholeFile.Write(path, picture);
    }

    /// <summary>The bytes of a PNG file.</summary>
    /// <param name="provenance">Text to keep in a chunk called <c>provenance</c>.</param>
    public byte[] ToPng(string? provenance = null) => PngEncoder.Encode(_page, provenance);

    /// <summary>The bytes of an SVG file, in UTF-8. It carries its font.</summary>
    /// <param name="provenance">Text to keep in its <c>metadata</c> element.</param>
    public byte[] ToSvg(string? provenance = null) => SvgEncoder.Encode(_page, provenance);

    /// <summary>The bytes of a PDF file. Its lines and text are vectors, and it carries its font.</summary>
    /// <param name="provenance">Text to keep as the document's subject.</param>
    public byte[] ToPdf(string? provenance = null) => PdfEncoder.Encode(_page, provenance);

    private static Chart ChartOfStates(ResultTable table, FigureOptions options)
    {
        var data = new PlotData(new TableSupply(table));
        IChartPlan plan = StatePlans.Choose(data, options);
        data.Add(table);
        return plan.ToChart();
    }
}
