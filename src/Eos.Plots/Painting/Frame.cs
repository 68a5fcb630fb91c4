using Eos.Plots.Charts;
using ScottPlot;

namespace Eos.Plots.Painting;

/// <summary>A ScottPlot plot with our scales and ticks, to draw lines in.</summary>
internal sealed class Frame
{
    private const int MostXLabels = 8;
    private const int MostYLabels = 9;
    private const int MostYLabelsOfLowerPanel = 4;
    private const float MajorTickLength = 6;
    private const float MinorTickLength = 3;
    private const float LonePointSize = 4;

    /// <summary>Only the lowest panel of a column labels its horizontal axis.</summary>
    public Frame(AxisScale x, AxisScale y, bool isMain, bool isLowest)
    {
        X = x;
        Y = y;
        Plot = BlankPlot();
        Plot.Axes.SetLimits(x.Low, x.High, y.Low, y.High);
        SetTicks(Plot.Axes.Bottom, AxisTicks.For(x, MostXLabels, labelled: isLowest));
        SetTicks(Plot.Axes.Left, AxisTicks.For(y, isMain ? MostYLabels : MostYLabelsOfLowerPanel));
    }

    public AxisScale X { get; }

    public AxisScale Y { get; }

    public Plot Plot { get; }

    /// <summary>A plot that leaves what is already on the canvas.</summary>
    public static Plot BlankPlot()
    {
        var plot = new Plot();
        plot.RenderManager.ClearCanvasBeforeEachRender = false;
        plot.FigureBackground.Color = Colors.Transparent;
        plot.HideGrid();
        return plot;
    }

    /// <summary>Draws each unbroken run of the wanted values, or of all.</summary>
    public void AddLine(Curve curve, Pen pen, Predicate<double>? isWanted = null)
    {
        List<Coordinates> run = [];
        foreach ((double x, double y) in curve.X.Zip(curve.Y))
        {
            var point = new Coordinates(X.Position(x), Y.Position(y));
            if (point.AreReal && (isWanted is null || isWanted(y)))
            {
                run.Add(point);
            }
            else
            {
                AddRun(run, pen);
                run.Clear();
            }
        }

        AddRun(run, pen);
    }

    private static void SetTicks(IAxis axis, ITickGenerator ticks)
    {
        axis.TickGenerator = ticks;
        axis.TickLabelStyle.FontSize = PlotFont.LabelSize;
        axis.MajorTickStyle.Length = MajorTickLength;
        axis.MinorTickStyle.Length = MinorTickLength;
    }

    private void AddRun(List<Coordinates> run, Pen pen)
    {
        if (run.Count == 0)
        {
            return;
        }

        var line = Plot.Add.Scatter(run.ToArray(), pen.Colour);
        line.LineWidth = pen.Width;
        line.LinePattern = pen.Pattern;
        line.MarkerSize = run.Count == 1 ? LonePointSize : 0;
    }
}
