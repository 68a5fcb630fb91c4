using Eos.Plots.Painting;
using ScottPlot;

namespace Eos.Plots.Triangles;

/// <summary>
/// Turns mixtures into places on a panel: an equilateral triangle if it is whole, and otherwise a rectangle of x and y.
/// </summary>
internal sealed record TriangleFrame(Frame Frame, bool IsWhole)
{
    public PixelRect Area => Frame.Area;

    /// <summary>In shares of the area's width and height.</summary>
    public Coordinates SharesOf(Mix mix) =>
        IsWhole ? new(mix.X + mix.Y / 2, mix.Y) : new(Frame.X.ShareOf(mix.X), Frame.Y.ShareOf(mix.Y));

    public Pixel PixelOf(Mix mix) => Frame.PixelOf(SharesOf(mix));

    public bool Shows(Mix mix) => Frame.X.Contains(mix.X) && Frame.Y.Contains(mix.Y);

    /// <summary>Whether a mixture in view lies on an edge of the triangle, or of the part that is shown.</summary>
    public bool IsOnBorder(Mix mix)
    {
        double x = Frame.X.ShareOf(mix.X);
        double y = Frame.Y.ShareOf(mix.Y);
        double[] distances = [x, 1 - x, y, 1 - y, 1 - mix.X - mix.Y];
        return distances.Min() < AxisScale.Slack;
    }

    /// <summary>The ends of what is in view of a straight line; null if none of it is.</summary>
    public Segment? Visible(Mix from, Mix to) =>
        Frame.Clip(SharesOf(from), SharesOf(to)) is { } inside
            ? new(Frame.PixelOf(inside.From), Frame.PixelOf(inside.To))
            : null;
}
