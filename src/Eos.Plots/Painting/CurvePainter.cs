using Eos.Plots.Charts;
using ScottPlot;

namespace Eos.Plots.Painting;

/// <summary>Draws a panel of curves.</summary>
internal static class CurvePainter
{
    // The first curve is the wider, so that it still shows under one that agrees with it.
    private const float FirstWidth = 2.4f;
    private const float OtherWidth = 1.8f;

    public static void Draw(CurvePanel panel, Frame frame, ChartLegend legend)
    {
        foreach (Curve curve in panel.Curves)
        {
            LinePattern pattern = curve.IsDotted ? LinePattern.Dotted : LinePattern.Solid;
            float width = curve.Style == 0 ? FirstWidth : OtherWidth;
            var pen = new Pen(Palette.Colour(curve.Style), pattern, width);
            if (frame.Y.ShowsNegative)
            {
                frame.AddLine(curve, pen, value => value > 0);
                frame.AddLine(curve, pen with { Pattern = LinePattern.DenselyDashed }, value => value < 0);
            }
            else
            {
                frame.AddLine(curve, pen);
            }

            if (curve.Label != "")
            {
                legend.AddLine(curve.Label, pen.Colour, pattern);
            }
        }

        if (frame.Y.ShowsNegative)
        {
            legend.AddNegative(LinePattern.DenselyDashed);
        }
    }
}
