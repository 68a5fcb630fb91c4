using Eos.Plots.Charts;
using Eos.Plots.Pages;
using ScottPlot;

namespace Eos.Plots.Painting;

/// <summary>Draws a panel of curves: pale where they are flagged, and broken where they jump.</summary>
internal static class CurvePainter
{
    private static readonly LinePattern Negative = LinePattern.DenselyDashed;

    public static List<IShape> Draw(CurvePanel panel, Frame frame, CurveWidths widths, ChartLegend legend)
    {
        var freezing = new FreezingMarks(panel, frame, legend);
        List<IShape> shapes = [.. freezing.Shading()];
        foreach (Curve curve in panel.Curves)
        {
            Pen pen = PenOf(curve, widths.Of(curve));
            IShape[] line = [.. frame.Line(curve, (from, to) => PenOfStep(curve, from, to, pen, frame))];
            shapes.AddRange(line);
            if (curve.Label != "")
            {
                legend.AddLine(curve.Label, pen);
            }

            if (line.OfType<Stroke>().Any(stroke => stroke.Pen.Pattern.Equals(Negative)))
            {
                legend.ExplainLine("negative", new(Palette.Neutral, Negative, CurveWidths.Usual));
            }
        }

        // The panel above a difference has its marks already.
        if (!panel.IsDifference)
        {
            shapes.AddRange(freezing.Dots());
            shapes.AddRange(FlagMarks.Along(panel.Curves, frame, legend));
        }

        return shapes;
    }

    /// <summary>Once the colours have run out, they start again with dots.</summary>
    private static Pen PenOf(Curve curve, float width)
    {
        bool isDotted = curve.IsDotted || curve.Style / Palette.Count % 2 == 1;
        return new(Palette.Colour(curve.Style), isDotted ? LinePattern.Dotted : LinePattern.Solid, width);
    }

    private static Pen? PenOfStep(Curve curve, int from, int to, Pen pen, Frame frame)
    {
        bool passesZero = frame.Y.IsLog && Math.Sign(curve.Y[from]) != Math.Sign(curve.Y[to]);
        if (passesZero || (from != to && Jumps.IsBefore(to, curve, frame)))
        {
            return null;
        }

        if (frame.Y.ShowsNegative && curve.Y[to] < 0)
        {
            pen = pen with { Pattern = Negative };
        }

        bool isFlagged = (curve.States.FlagsAt(from) | curve.States.FlagsAt(to)) != Validity.None;
        return isFlagged ? pen with { Colour = Palette.Faded(pen.Colour) } : pen;
    }
}
