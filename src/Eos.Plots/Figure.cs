using Eos.Common.Text;
using Eos.Plots.Charts;
using Eos.Plots.Painting;
using Eos.Plots.Planning;
using Eos.Tables;

namespace Eos.Plots;

/// <summary>A picture of a result: <c>Figure.Of(table).Save("cv.png")</c>.</summary>
public sealed class Figure
{
    private readonly Chart _chart;

    internal Figure(Chart chart) => _chart = chart;

    /// <summary>The picture of a table of states, a comparison, a melting curve or a phase diagram.</summary>
    /// <param name="table">The result. For one that comes block by block, use a <see cref="FigureBuilder"/>.</param>
    /// <param name="options">What to draw, and how. What they leave open is as the <c>eos</c> command has it.</param>
    /// <exception cref="EosInputException">The table lacks a column, or the options do not suit it.</exception>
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
        return new(chart);
    }

    /// <summary>Writes the picture. An earlier file of that name is replaced only when the new one is whole.</summary>
    /// <param name="path">A name that ends in <c>.png</c> or <c>.svg</c>.</param>
    /// <param name="provenance">Text to keep inside the file, unseen, such as how the numbers were made.</param>
    /// <exception cref="EosInputException">The name has another ending, or the file cannot be written.</exception>
    public void Save(string path, string? provenance = null)
    {
        byte[] picture = Path.GetExtension(path).ToLowerInvariant() switch
        {
            ".png" => ToPng(provenance),
            ".svg" => ToSvg(provenance),
            _ => throw new EosInputException($"a plot is a .png or .svg file; found {Wording.Quote(path)}"),
        };
        WholeFile.Write(path, picture);
    }

    /// <summary>The bytes of a PNG file.</summary>
    /// <param name="provenance">Text to keep in a chunk called <c>provenance</c>.</param>
    public byte[] ToPng(string? provenance = null) => PngEncoder.Encode(_chart, provenance);

    /// <summary>The bytes of an SVG file, in UTF-8. It carries its font.</summary>
    /// <param name="provenance">Text to keep in its <c>metadata</c> element.</param>
    public byte[] ToSvg(string? provenance = null) => SvgEncoder.Encode(_chart, provenance);

    private static Chart ChartOfStates(ResultTable table, FigureOptions options)
    {
        var data = new PlotData(new TableSupply(table));
        IChartPlan plan = StatePlans.Choose(data, options);
        data.Add(table);
        return plan.ToChart();
    }
}
