using Eos.Plots.Charts;
using Eos.Plots.Pages;
using ScottPlot;

namespace Eos.Plots.Painting;

/// <summary>
/// Shows where a panel's curves freeze: by shading the solid where all agree on it, and otherwise on each curve.
/// </summary>
internal sealed class FreezingMarks(CurvePanel panel, Frame frame, ChartLegend legend)
{
    private const float MarkSize = 8;

    private readonly bool _isShaded = AllFreezeAlike(panel.Curves);

    public IEnumerable<IShape> Shading()
    {
        if (!_isShaded)
        {
            yield break;
        }

        Curve curve = panel.Curves[0];
        int[] points = [.. Enumerable.Range(0, curve.X.Length).Where(point => double.IsFinite(ShareOf(curve, point)))];
        int start = 0;
        for (int end = 1; end <= points.Length; end++)
        {
            Phase? phase = curve.States.PhaseAt(points[start]);
            if (end < points.Length && curve.States.PhaseAt(points[end]) == phase)
            {
                continue;
            }

            float one = EdgeBefore(start, points, curve);
            float other = EdgeBefore(end, points, curve);
            if (phase == Phase.Solid && one != other)
            {
                legend.ExplainPatch("solid", Palette.Solid);
                var band = new PixelRect(Math.Min(one, other), Math.Max(one, other), frame.Area.Bottom, frame.Area.Top);
                yield return Patch.Of(band, Palette.Solid);
            }

            start = end;
        }
    }

    public IEnumerable<IShape> Dots()
    {
        foreach (Curve curve in _isShaded ? [] : panel.Curves)
        {
            foreach (int change in Changes(curve))
            {
                int[] sides = [change - 1, change];
                foreach (int point in sides.Where(point => frame.Shows(curve, point)))
                {
                    bool isSolid = curve.States.PhaseAt(point) == Phase.Solid;
                    MarkerShape shape = isSolid ? MarkerShape.FilledSquare : MarkerShape.OpenCircle;
                    legend.ExplainMarker(isSolid ? "freezing: solid side" : "freezing: liquid side", shape);
                    Pixel centre = frame.PixelOf(frame.SharesOf(curve, point));
                    yield return new Dot(centre, shape, MarkSize, Palette.Colour(curve.Style));
                }
            }
        }
    }

    private static IEnumerable<int> Changes(Curve curve) =>
        Enumerable.Range(0, curve.X.Length).Skip(1).Where(curve.States.FreezesBefore);

    /// <summary>A band needs one phase for each x, so the curves must also not turn back.</summary>
    private static bool AllFreezeAlike(Curve[] curves)
    {
        if (curves is not [Curve first, ..])
        {
            return false;
        }

        // Matter that is solid throughout is shaded too, or it would be taken for liquid.
        if (!Changes(first).Any() && Phases(first).Contains(Phase.Liquid))
        {
            return false;
        }

        double[] x = [.. first.X.Where(double.IsFinite)];
        bool isInOrder = x.SequenceEqual(x.Order()) || x.SequenceEqual(x.OrderDescending());
        return isInOrder
            && curves.All(curve => curve.X.SequenceEqual(first.X) && Phases(curve).SequenceEqual(Phases(first)));
    }

    private static IEnumerable<Phase?> Phases(Curve curve) =>
        Enumerable.Range(0, curve.X.Length).Select(curve.States.PhaseAt);

    private double ShareOf(Curve curve, int point) => frame.X.ShareOf(curve.X[point]);

    /// <summary>The change lies somewhere between two points, and is put midway.</summary>
    private float EdgeBefore(int index, int[] points, Curve curve)
    {
        double before = ShareOf(curve, points[Math.Max(index - 1, 0)]);
        double after = ShareOf(curve, points[Math.Min(index, points.Length - 1)]);
        return frame.PixelOf(new(Math.Clamp((before + after) / 2, 0, 1), 0)).X;
    }
}
