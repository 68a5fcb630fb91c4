using Eos.Plots.Charts;
using Eos.Plots.Pages;
using ScottPlot;

namespace Eos.Plots.Painting;

/// <summary>Draws a panel of curves: pale where they are flagged, and broken where they jump.</summary>
internal static class CurvePainter
{
    private const float MarkSize = 9;

    private static readonly LinePattern Negative = LinePattern.DenselyDashed;
    private static readonly Pen Zero = new(Palette.Neutral, LinePattern.Solid, Width: 1);

    public static List<IShape> Draw(CurvePanel panel, Frame frame, CurveWidths widths, ChartLegend legend)
    {
        var freezing = new FreezingMarks(panel, frame, legend);
        List<IShape> shapes = [.. freezing.Shading(), .. ZeroLine(frame, legend)];
        foreach (Curve curve in panel.Curves)
        {
            Pen pen = PenOf(curve, widths.Of(curve));
            IShape[] line = [.. frame.Line(curve, (from, to) => PenOfStep(curve, from, to, pen, frame))];
            shapes.AddRange(line);
            if (curve.Label != "" && frame.X.Style.Categories is not null)
            {
                legend.AddSymbol(curve.Label, Frame.LonePoint(Pixel.Zero, pen));
            }
            else if (curve.Label != "")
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
            shapes.AddRange(panel.Curves.SelectMany(curve => OffAxisMarks.Draw(curve, frame, legend)));
        }

        shapes.AddRange(panel.Marks.SelectMany(marks => Symbols(marks, frame, legend)));
        return shapes;
    }

    private static IEnumerable<IShape> ZeroLine(Frame frame, ChartLegend legend)
    {
        if (frame.Y.Style.MeaningOfZero is { } meaning && frame.Y.Contains(0))
        {
            double height = frame.Y.ShareOf(0);
            legend.ExplainLine(meaning, Zero);
            yield return new Stroke([frame.PixelOf(new(0, height)), frame.PixelOf(new(1, height))], Zero);
        }
    }

    /// <summary>A solid is a square and a liquid a circle, as where a curve freezes.</summary>
    private static IEnumerable<IShape> Symbols(MarkSet marks, Frame frame, ChartLegend legend)
    {
        Curve points = marks.Points;
        MarkerShape shape = marks.Phase == Phase.Solid ? MarkerShape.FilledSquare : MarkerShape.OpenCircle;
        foreach (int point in Enumerable.Range(0, points.X.Length).Where(point => frame.Shows(points, point)))
        {
            Pixel centre = frame.PixelOf(frame.SharesOf(points, point));
            var symbol = new Dot(centre, shape, MarkSize, Palette.Colour(points.Style));
            legend.AddSymbol(points.Label, symbol);
            yield return symbol;
        }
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
