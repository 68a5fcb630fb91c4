using Eos.Plots.Charts;
using Eos.Plots.Pages;
using ScottPlot;

namespace Eos.Plots.Painting;

/// <summary>Points at the flagged values that an axis left out, so that they are not taken for missing ones.</summary>
internal static class OffAxisMarks
{
    private const string Meaning = "flagged, and beyond the axis";

    private const float Length = 11;
    private const float HalfWidth = 3.5f;

    public static IEnumerable<IShape> Draw(Curve curve, Frame frame, ChartLegend legend)
    {
        if (frame.Y.Style is not { FavoursUnflagged: true, Range: null })
        {
            yield break;
        }

        foreach (int point in Enumerable.Range(0, curve.X.Length).Where(curve.States.IsFlagged))
        {
            Coordinates shares = frame.SharesOf(curve, point);
            if (shares.AreReal && frame.X.Contains(curve.X[point]) && !frame.Y.Contains(curve.Y[point]))
            {
                bool isAbove = shares.Y > 1;
                Pixel tip = frame.PixelOf(new(shares.X, isAbove ? 1 : 0));
                legend.ExplainArea(Meaning, Sample);
                yield return Head(tip, isAbove, Palette.Faded(Palette.Colour(curve.Style)));
            }
        }
    }

    private static Patch Sample(PixelRect area) =>
        Head(new(area.HorizontalCenter, area.Top), pointsUp: true, Palette.Faded(Palette.Black));

    private static Patch Head(Pixel tip, bool pointsUp, Color colour)
    {
        float foot = tip.Y + (pointsUp ? Length : -Length);
        return new([new(tip.X - HalfWidth, foot), tip, new(tip.X + HalfWidth, foot)], colour);
    }
}
