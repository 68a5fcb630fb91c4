using Eos.Plots.Charts;

namespace Eos.Plots.Painting;

/// <summary>Settles the vertical axis of a row of panels, from what their curves do within the range of x.</summary>
internal sealed class VerticalRange
{
    // The share of the axis that is left free above and below the curves.
    private const double Headroom = 0.05;

    // Where unstable points leave the others less than this share of the axis, the farthest of them are left out.
    private const double LeastStableShare = 0.2;

    public VerticalRange(AxisStyle style, (Curve Curve, AxisScale X)[] curves)
    {
        Sample[] samples = Samples(curves, isLog: false);
        Scale = ScaleOf(style, samples);
        if (Scale.IsLog)
        {
            samples = Samples(curves, isLog: true);
            Scale = ScaleOf(style with { IsLog = true }, samples);
        }

        // What is left of a log axis may be drawn linearly, and then be pressed anew.
        Sample[] kept = samples;
        bool isOpen = style is { Range: null, Categories: null };
        while (isOpen && NearStable(kept, Scale) is { } near && near.Length < kept.Length)
        {
            kept = near;
            Scale = ScaleOf(style, kept);
            CountUnstableBeyond = samples.Count(sample => sample.IsUnstable && IsBeyond(sample.Value));
        }
    }

    public AxisScale Scale { get; }

    /// <summary>How many unstable points were left out of the range, so as not to flatten the rest.</summary>
    public int CountUnstableBeyond { get; }

    private static AxisScale ScaleOf(AxisStyle style, Sample[] samples) =>
        AxisScale.OfQuantity(style, samples.Select(sample => sample.Value), Headroom);

    /// <summary>The samples within the stable ones' span of those; null if these have room enough anyway.</summary>
    private static Sample[]? NearStable(Sample[] samples, AxisScale scale)
    {
        double ShareOf(Sample sample) => scale.ShareOf(sample.Value);
        double[] stable = [.. samples.Where(sample => !sample.IsUnstable).Select(ShareOf).Where(double.IsFinite)];
        if (stable is [] || !samples.Any(sample => sample.IsUnstable))
        {
            return null;
        }

        double low = stable.Min();
        double high = stable.Max();
        double span = high - low;
        if (span is 0 or >= LeastStableShare)
        {
            return null;
        }

        return [.. samples.Where(sample => ShareOf(sample) >= low - span && ShareOf(sample) <= high + span)];
    }

    private static Sample[] Samples((Curve Curve, AxisScale X)[] curves, bool isLog) =>
        [.. curves.SelectMany(each => Samples(each.Curve, each.X, isLog))];

    /// <summary>The points inside the range of x, and the places where the line crosses its ends.</summary>
    private static IEnumerable<Sample> Samples(Curve curve, AxisScale x, bool isLog)
    {
        for (int point = 0; point < curve.X.Length; point++)
        {
            if (x.Contains(curve.X[point]))
            {
                yield return new(curve.Y[point], curve.States.IsUnstable(point));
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
                    bool isUnstable = curve.States.IsUnstable(point - 1) || curve.States.IsUnstable(point);
                    yield return new(Between(curve.Y[point - 1], curve.Y[point], part, isLog), isUnstable);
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

    private bool IsBeyond(double value) => double.IsFinite(Scale.Position(value)) && !Scale.Contains(value);

    private readonly record struct Sample(double Value, bool IsUnstable);
}
