using Eos.Common.Text;
using ScottPlot;

namespace Eos.Host.Plots;

/// <summary>Turns a panel into a ScottPlot plot.</summary>
internal static class PanelPainter
{
    public const float FontSize = 15;

    // Okabe and Ito's colours, then Tol's: both sets stay distinct under colour blindness.
    private static readonly Color[] Palette = Color.FromHex([
        "#000000",
        "#D55E00",
        "#0072B2",
        "#009E73",
        "#CC79A7",
        "#E69F00",
        "#56B4E9",
        "#882255",
        "#999933",
        "#332288",
        "#44AA99",
        "#888888",
        "#AA4499",
        "#DDCC77",
    ]);
    private static readonly MarkerShape[] Marks =
    [
        MarkerShape.FilledCircle,
        MarkerShape.Cross,
        MarkerShape.FilledTriangleUp,
        MarkerShape.FilledDiamond,
        MarkerShape.OpenCircle,
        MarkerShape.Eks,
    ];

    /// <summary>Returns the plot, and the entries that its legend needs.</summary>
    public static (Plot Plot, List<LegendItem> Legend) Curves(
        CurvePanel panel,
        AxisScale x,
        AxisScale y,
        bool isLowest,
        bool isMain
    )
    {
        Plot plot = Framed(x, y, isLowest, isMain ? 9 : 4);
        List<LegendItem> legend = [];
        foreach (Curve curve in panel.Curves)
        {
            Color colour = Palette[curve.Colour % Palette.Length];
            LinePattern pattern = curve.IsDotted ? LinePattern.Dotted : LinePattern.Solid;
            AddLine(
                plot,
                curve,
                x,
                y,
                value => !y.ShowsNegative || value > 0,
                colour,
                pattern,
                curve.Colour == 0 ? 2.4f : 1.8f
            );
            AddLine(
                plot,
                curve,
                x,
                y,
                value => y.ShowsNegative && value < 0,
                colour,
                LinePattern.DenselyDashed,
                curve.Colour == 0 ? 2.4f : 1.8f
            );
            legend.AddRange(curve.Label == "" ? [] : [Entry(curve.Label, colour, pattern)]);
        }

        legend.AddRange(y.ShowsNegative ? [Entry("negative", Colors.Gray, LinePattern.DenselyDashed)] : []);
        return (plot, legend);
    }

    public static (Plot Plot, List<LegendItem> Legend, AxisScale Colour) Map(MapPanel panel, AxisScale x, AxisScale y)
    {
        Plot plot = Framed(x, y, isLowest: true, 9);
        var colour = new AxisScale(panel.Colour, panel.Values.Cast<double>(), margin: 0, allowsNegative: true);
        (int across, int up) = (panel.Values.GetLength(0), panel.Values.GetLength(1));
        double[,] cells = new double[up, across];
        for (int i = 0; i < across * up; i++)
        {
            double value = panel.Values[i / up, i % up];
            cells[up - 1 - i % up, i / up] = value == 0 && colour.IsLog ? colour.Low : colour.Position(value);
        }

        var heatmap = plot.Add.Heatmap(cells);
        (heatmap.Colormap, heatmap.ManualRange, heatmap.CellAlignment) = (
            new ScottPlot.Colormaps.Viridis(),
            new(colour.Low, colour.High),
            Alignment.MiddleCenter
        );
        heatmap.Position = new(x.Low, x.High, y.Low, y.High);
        var bar = plot.Add.ColorBar(heatmap);
        (bar.Axis.TickGenerator, bar.Axis.TickLabelStyle.FontSize, bar.Width) = (colour.Ticks(8), FontSize, 18);

        List<LegendItem> legend = [];
        Color ink = Color.FromHex("#E6E6E6");
        foreach (Curve mark in panel.Marks)
        {
            MarkerShape shape = Marks[mark.Colour % Marks.Length];
            plot.Add.Markers(
                mark.X.Select(x.Position).ToArray(),
                mark.Y.Select(y.Position).ToArray(),
                shape,
                4.5f,
                ink
            );
            legend.Add(new() { LabelText = mark.Label, MarkerStyle = new(shape, 7, Colors.Gray) });
        }

        Array.ForEach(panel.Lines, line => AddLine(plot, line, x, y, _ => true, Colors.White, LinePattern.Solid, 4.5f));
        foreach (Curve line in panel.Lines)
        {
            LinePattern pattern = line.IsDotted ? LinePattern.Dotted : LinePattern.Solid;
            AddLine(plot, line, x, y, _ => true, Palette[line.IsDotted ? 0 : 1], pattern, 2.4f);
            legend.Add(Entry(line.Label, Palette[line.IsDotted ? 0 : 1], pattern));
        }

        return (plot, legend, colour);
    }

    /// <summary>An empty plot that is nothing but a legend. Beside the panels it hides no data.</summary>
    public static Plot Legend(IEnumerable<LegendItem> entries)
    {
        Plot plot = Blank();
        plot.Axes.Frameless();
        plot.ShowLegend(
            entries.DistinctBy(entry => entry.LabelText).OrderBy(entry => entry.LabelText == "negative"),
            Alignment.UpperLeft
        );
        (
            plot.Legend.FontSize,
            plot.Legend.OutlineWidth,
            plot.Legend.ShadowColor,
            plot.Legend.Margin,
            plot.Legend.SymbolWidth
        ) = (FontSize, 0, Colors.Transparent, new(0), 28);
        return plot;
    }

    private static LegendItem Entry(string label, Color colour, LinePattern pattern) =>
        new()
        {
            LabelText = Wording.Printable(label),
            LineColor = colour,
            LineWidth = 2.2f,
            LinePattern = pattern,
        };

    private static Plot Blank()
    {
        var plot = new Plot();
        (plot.RenderManager.ClearCanvasBeforeEachRender, plot.FigureBackground.Color) = (false, Colors.Transparent);
        plot.HideGrid();
        return plot;
    }

    private static Plot Framed(AxisScale x, AxisScale y, bool isLowest, int mostLabels)
    {
        Plot plot = Blank();
        plot.Axes.SetLimits(x.Low, x.High, y.Low, y.High);
        (plot.Axes.Bottom.TickGenerator, plot.Axes.Left.TickGenerator) = (x.Ticks(8, isLowest), y.Ticks(mostLabels));
        foreach (IAxis axis in new IAxis[] { plot.Axes.Bottom, plot.Axes.Left })
        {
            (axis.TickLabelStyle.FontSize, axis.MajorTickStyle.Length, axis.MinorTickStyle.Length) = (FontSize, 6, 3);
        }

        return plot;
    }

    /// <summary>Draws each unbroken run of the wanted values; a lone point gets a marker.</summary>
    private static void AddLine(
        Plot plot,
        Curve curve,
        AxisScale x,
        AxisScale y,
        Func<double, bool> wanted,
        Color colour,
        LinePattern pattern,
        float width
    )
    {
        List<Coordinates> run = [];
        for (int i = 0; i <= curve.X.Length; i++)
        {
            Coordinates point =
                i < curve.X.Length && wanted(curve.Y[i])
                    ? new(x.Position(curve.X[i]), y.Position(curve.Y[i]))
                    : Coordinates.NaN;
            if (point.AreReal)
            {
                run.Add(point);
            }
            else if (run.Count > 0)
            {
                var line = plot.Add.Scatter(run.ToArray(), colour);
                (line.LineWidth, line.LinePattern, line.MarkerSize) = (width, pattern, run.Count == 1 ? 4 : 0);
                run.Clear();
            }
        }
    }
}
