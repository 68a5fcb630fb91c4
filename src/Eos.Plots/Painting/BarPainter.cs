using Eos.Plots.Charts;
using Eos.Plots.Pages;
using ScottPlot;
using Bar = Eos.Plots.Charts.Bar;

namespace Eos.Plots.Painting;

/// <summary>Draws a panel of bars. Colour shows the sign, since a log axis has only their sizes.</summary>
internal static class BarPainter
{
    // As a share of the distance between two bars.
    private const double HalfThickness = 0.34;
    private const float MedianSize = 7;

    public static List<IShape> Draw(BarPanel panel, Frame frame, ChartLegend legend)
    {
        List<IShape> shapes = [];
        foreach ((int number, Bar bar) in panel.Bars.Index().Reverse())
        {
            double start = frame.X.IsLog ? 0 : ShareInside(0, frame.X);
            double end = ShareInside(bar.Value, frame.X);
            Pixel one = frame.PixelOf(new(Math.Min(start, end), frame.Y.ShareOf(number - HalfThickness)));
            Pixel other = frame.PixelOf(new(Math.Max(start, end), frame.Y.ShareOf(number + HalfThickness)));
            shapes.Add(Patch.Of(new(one.X, other.X, one.Y, other.Y), ColourOf(bar, legend)));
        }

        foreach ((int number, Bar bar) in panel.Bars.Index())
        {
            double? place = frame.X.IsLog ? bar.Median : bar.Median * Math.Sign(bar.Value);
            if (place is not double median)
            {
                continue;
            }

            bool isOnAxis = frame.X.Contains(median);
            MarkerShape shape = isOnAxis ? MarkerShape.FilledDiamond : MarkerShape.OpenDiamond;
            double share = frame.X.IsLog && median == 0 ? 0 : ShareInside(median, frame.X);
            shapes.Add(new Dot(frame.PixelOf(new(share, frame.Y.ShareOf(number))), shape, MedianSize, Palette.Black));
            legend.ExplainMarker(isOnAxis ? "median size" : "median beyond the axis", shape);
        }

        return shapes;
    }

    /// <summary>A bar that passes an end of the axis stops there.</summary>
    private static double ShareInside(double value, AxisScale axis) =>
        Math.Clamp(axis.ShareOf(axis.IsLog ? Math.Abs(value) : value), 0, 1);

    private static Color ColourOf(Bar bar, ChartLegend legend)
    {
        Color colour = bar.Value > 0 ? Palette.Vermilion : Palette.Blue;
        string sign = bar.Value > 0 ? "positive" : "negative";
        if (bar.IsFlagged)
        {
            colour = Palette.Faded(colour);
        }

        legend.ExplainPatch(bar.IsFlagged ? $"{sign}, at a flagged point" : sign, colour);
        return colour;
    }
}
