using Eos.Plots.Charts;

namespace Eos.Plots.Painting;

/// <summary>Settles the vertical axis of a row of panels, from what their curves do within the range of x.</summary>
internal sealed class VerticalRange
{
    // The share of the axis that is left free above and below the curves.
    private const double Headroom = 0.05;

    public VerticalRange(AxisStyle style, (Curve Curve, AxisScale X)[] curves)
    {
        Scale = ScaleOf(style, Samples(curves, isLog: false));
        if (Scale.IsLog)
        {
            Scale = ScaleOf(style with { IsLog = true }, Samples(curves, isLog: true));
        }
    }

    public AxisScale Scale { get; }

    private static AxisScale ScaleOf(AxisStyle style, IEnumerable<double> samples) =>
        AxisScale.OfQuantity(style, samples, Headroom);

    private static double[] Samples((Curve Curve, AxisScale X)[] curves, bool isLog) =>
        [.. curves.SelectMany(each => Samples(each.Curve, each.X, isLog))];

    /// <summary>The points inside the range of x, and the places where the line crosses its ends.</summary>
    private static IEnumerable<double> Samples(Curve curve, AxisScale x, bool isLog)
    {
        for (int point = 0; point < curve.X.Length; point++)
        {
            if (x.Contains(curve.X[point]))
            {
                yield return curve.Y[point];
            }

            if (point == 0 || x.Style.Range is null)
            {
                continue;
            }

            double from = x.ShareOf(curve.X[point - 1]);
            double to = x.ShareOf(curve.X[point]);
            for (int end = 0; end <= 1; end++)
            {
                double part = (end - from) / (to - from);
                if (part is > 0 and < 1)
                {
                    yield return Between(curve.Y[point - 1], curve.Y[point], part, isLog);
                }
            }
        }
    }

    /// <summary>On the straight line that is drawn. A log axis has none through zero, and gets NaN.</summary>
    private static double Between(double from, double to, double part, bool isLog)
    {
        if (!isLog)
        {
            return double.Lerp(from, to, part);
        }

        return to / from > 0 ? from * Math.Pow(to / from, part) : double.NaN;
    }
}
