using Eos.Plots.Charts;
using Eos.Plots.Pages;
using ScottPlot;

namespace Eos.Plots.Painting;

/// <summary>A panel's area on the page with its two scales, which turn values into places.</summary>
internal sealed record Frame(PixelRect Area, AxisScale X, AxisScale Y)
{
    private const float LonePointSize = 5;

    // Points closer than this to the one before add nothing to a line but bytes.
    private const float Resolution = 0.1f;

    public bool Shows(Curve curve, int point) => X.Contains(curve.X[point]) && Y.Contains(curve.Y[point]);

    public bool ShowsAnyOf(Curve curve) => Enumerable.Range(0, curve.X.Length).Any(point => Shows(curve, point));

    /// <summary>A point in shares of the two axes, outside 0 to 1 if it is outside the frame.</summary>
    public Coordinates SharesOf(Curve curve, int point) => new(X.ShareOf(curve.X[point]), Y.ShareOf(curve.Y[point]));

    public Pixel PixelOf(Coordinates shares) =>
        new(Area.Left + shares.X * Area.Width, Area.Bottom - shares.Y * Area.Height);

    /// <summary>Draws what lies inside the frame of a line through all points that have a place.</summary>
    public IEnumerable<IShape> Line(Curve curve, Pen pen) => Line(curve, (_, _) => pen);

    /// <summary>The same, with a pen for each step from one point to another, or none to leave it out.</summary>
    public IEnumerable<IShape> Line(Curve curve, Func<int, int, Pen?> penOfStep)
    {
        Coordinates[] points = [.. Enumerable.Range(0, curve.X.Length).Select(point => SharesOf(curve, point))];
        bool[] isJoined = new bool[points.Length];
        List<(List<Pixel> Points, Pen Pen)> runs = [];
        for (int to = 1; to < points.Length; to++)
        {
            int from = to - 1;
            if (points[from].AreReal && points[to].AreReal && penOfStep(from, to) is { } pen)
            {
                isJoined[from] = true;
                isJoined[to] = true;
                AddStep(runs, points[from], points[to], pen);
            }
        }

        foreach ((List<Pixel> run, Pen pen) in runs)
        {
            yield return run.Count > 1 ? new Stroke([.. run], pen) : LonePoint(run[0], pen);
        }

        for (int point = 0; point < points.Length; point++)
        {
            if (!isJoined[point] && Shows(curve, point) && penOfStep(point, point) is { } pen)
            {
                yield return LonePoint(PixelOf(points[point]), pen);
            }
        }
    }

    /// <summary>The part of a step that is inside the frame, by the method of Liang and Barsky.</summary>
    public static (Coordinates From, Coordinates To)? Clip(Coordinates from, Coordinates to)
    {
        (double Start, double End) alongX = PartInside(from.X, to.X);
        (double Start, double End) alongY = PartInside(from.Y, to.Y);
        double start = Math.Max(0, Math.Max(alongX.Start, alongY.Start));
        double end = Math.Min(1, Math.Min(alongX.End, alongY.End));
        return start <= end ? (Between(start), Between(end)) : null;

        // Rounding can leave the end of a step from far away outside the frame.
        Coordinates Between(double part) =>
            new(Math.Clamp(double.Lerp(from.X, to.X, part), 0, 1), Math.Clamp(double.Lerp(from.Y, to.Y, part), 0, 1));
    }

    public static Dot LonePoint(Pixel centre, Pen pen) =>
        new(centre, MarkerShape.FilledCircle, LonePointSize, pen.Colour);

    private static (double Start, double End) PartInside(double from, double to)
    {
        double atLowEdge = (-AxisScale.Slack - from) / (to - from);
        double atHighEdge = (1 + AxisScale.Slack - from) / (to - from);
        return (Math.Min(atLowEdge, atHighEdge), Math.Max(atLowEdge, atHighEdge));
    }

    private void AddStep(List<(List<Pixel> Points, Pen Pen)> runs, Coordinates from, Coordinates to, Pen pen)
    {
        if (Clip(from, to) is not { } inside)
        {
            return;
        }

        Pixel start = PixelOf(inside.From);
        Pixel end = PixelOf(inside.To);
        bool continues = runs.Count > 0 && runs[^1].Pen == pen && runs[^1].Points[^1].DistanceFrom(start) <= Resolution;
        if (!continues)
        {
            runs.Add(([start], pen));
        }

        List<Pixel> run = runs[^1].Points;
        if (run[^1].DistanceFrom(end) > Resolution)
        {
            run.Add(end);
        }
    }
}
