using Eos.Plots.Charts;

namespace Eos.Plots.Painting;

/// <summary>Settles the vertical axis of a row of panels, from what their curves do within the range of x.</summary>
internal sealed class VerticalRange
{
    // The share of the axis that is left free above and below the curves.
    private const double Headroom = 0.05;

    // Where doubtful points leave the others less than this share of the axis, the farthest of them are left out.
    private const double LeastTrustedShare = 0.2;

    public VerticalRange(AxisStyle style, (Curve Curve, AxisScale X)[] curves)
    {
        Sample[] samples = Samples(style, curves, isLog: false);
        Scale = ScaleOf(style, samples);
        if (Scale.IsLog)
        {
            samples = Samples(style, curves, isLog: true);
            Scale = ScaleOf(style with { IsLog = true }, samples);
        }

        // What is left of a log axis may be drawn linearly, and then be pressed anew.
        Sample[] kept = samples;
        bool isOpen = style is { Range: null, Categories: null };
        while (isOpen && NearTrusted(kept, Scale) is { } near && near.Length < kept.Length)
        {
            kept = near;
            Scale = ScaleOf(style, kept);
            LeftOut = [.. from sample in samples where sample.IsDoubtful && IsBeyond(sample.Value) select sample.Value];
        }
    }

    public AxisScale Scale { get; }

    /// <summary>The doubtful values that were left out of the range, so as not to flatten the rest.</summary>
    public double[] LeftOut { get; } = [];

    private static AxisScale ScaleOf(AxisStyle style, Sample[] samples) =>
        AxisScale.OfQuantity(style, samples.Select(sample => sample.Value), Headroom);

    /// <summary>The samples within the trusted ones' span of those; null if these have room enough anyway.</summary>
    private static Sample[]? NearTrusted(Sample[] samples, AxisScale scale)
    {
        double ShareOf(Sample sample) => scale.ShareOf(sample.Value);
        double[] trusted = [.. samples.Where(sample => !sample.IsDoubtful).Select(ShareOf).Where(double.IsFinite)];
        if (trusted is [] || !samples.Any(sample => sample.IsDoubtful))
        {
            return null;
        }

        // Such an axis holds 0 whatever is left out.
        if (scale is { IsLog: false, Style.MeaningOfZero: not null })
        {
            trusted = [.. trusted, scale.ShareOf(0)];
        }

        double low = trusted.Min();
        double high = trusted.Max();
        double span = high - low;
        if (span is 0 or >= LeastTrustedShare)
        {
            return null;
        }

        return [.. samples.Where(sample => ShareOf(sample) >= low - span && ShareOf(sample) <= high + span)];
    }

    private static Sample[] Samples(AxisStyle style, (Curve Curve, AxisScale X)[] curves, bool isLog) =>
        [.. curves.SelectMany(each => Samples(style, each.Curve, each.X, isLog))];

    /// <summary>The points inside the range of x, and the places where the line crosses its ends.</summary>
    private static IEnumerable<Sample> Samples(AxisStyle style, Curve curve, AxisScale x, bool isLog)
    {
        bool IsDoubtful(int point) =>
            style.FavoursUnflagged ? curve.States.IsFlagged(point) : curve.States.IsUnstable(point);

        for (int point = 0; point < curve.X.Length; point++)
        {
            if (x.Contains(curve.X[point]))
            {
                yield return new(curve.Y[point], IsDoubtful(point));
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
                    bool isDoubtful = IsDoubtful(point - 1) || IsDoubtful(point);
                    yield return new(Between(curve.Y[point - 1], curve.Y[point], part, isLog), isDoubtful);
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

    private readonly record struct Sample(double Value, bool IsDoubtful);
}
