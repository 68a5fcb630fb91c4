using Eos.Plots.Charts;
using ScottPlot;

namespace Eos.Plots.Painting;

/// <summary>Draws a map: its colours with their bar, its marks and its lines.</summary>
internal static class MapPainter
{
    private const int MostBarLabels = 8;
    private const float BarThickness = 18;
    private const float MarkSize = 4.5f;
    private const float LineWidth = 2.4f;

    private static readonly Color MarkColour = Color.FromHex("#E6E6E6");

    // A white edge keeps a line visible on any colour.
    private static readonly Pen Edge = new(Colors.White, LinePattern.Solid, Width: 4.5f);

    public static void Draw(MapPanel panel, AxisScale colour, Frame frame, ChartLegend legend)
    {
        DrawColours(panel.Values, colour, frame);
        DrawMarks(panel.Marks, frame, legend);
        DrawLines(panel.Lines, frame, legend);
    }

    private static void DrawColours(double[,] values, AxisScale colour, Frame frame)
    {
        var heatmap = frame.Plot.Add.Heatmap(Cells(values, colour));
        heatmap.Colormap = new ScottPlot.Colormaps.Viridis();
        heatmap.ManualRange = new(colour.Low, colour.High);
        heatmap.CellAlignment = Alignment.MiddleCenter;
        heatmap.Position = new(frame.X.Low, frame.X.High, frame.Y.Low, frame.Y.High);

        var bar = frame.Plot.Add.ColorBar(heatmap);
        bar.Axis.TickGenerator = AxisTicks.For(colour, MostBarLabels);
        bar.Axis.TickLabelStyle.FontSize = PlotFont.LabelSize;
        bar.Width = BarThickness;
    }

    /// <summary>ScottPlot takes rows, from the top down. On a log scale, zero gets the lowest colour.</summary>
    private static double[,] Cells(double[,] values, AxisScale colour)
    {
        int columns = values.GetLength(0);
        int rows = values.GetLength(1);
        double[,] cells = new double[rows, columns];
        for (int column = 0; column < columns; column++)
        {
            for (int row = 0; row < rows; row++)
            {
                double value = values[column, row];
                cells[rows - 1 - row, column] = value == 0 && colour.IsLog ? colour.Low : colour.Position(value);
            }
        }

        return cells;
    }

    private static void DrawMarks(Curve[] regions, Frame frame, ChartLegend legend)
    {
        foreach (Curve region in regions)
        {
            MarkerShape shape = Palette.Marker(region.Style);
            double[] x = [.. region.X.Select(frame.X.Position)];
            double[] y = [.. region.Y.Select(frame.Y.Position)];
            frame.Plot.Add.Markers(x, y, shape, MarkSize, MarkColour);
            legend.AddMarker(region.Label, shape);
        }
    }

    private static void DrawLines(Curve[] lines, Frame frame, ChartLegend legend)
    {
        // All edges come first, so that none covers another line.
        foreach (Curve line in lines)
        {
            frame.AddLine(line, Edge);
        }

        foreach (Curve line in lines)
        {
            Pen pen = line.IsDotted
                ? new(Palette.Black, LinePattern.Dotted, LineWidth)
                : new(Palette.Vermilion, LinePattern.Solid, LineWidth);
            frame.AddLine(line, pen);
            legend.AddLine(line.Label, pen.Colour, pen.Pattern);
        }
    }
}
