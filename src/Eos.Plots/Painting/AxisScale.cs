using Eos.Plots.Charts;

namespace Eos.Plots.Painting;

/// <summary>
/// An axis with its scale and range settled. ScottPlot has linear axes only, so a log axis is drawn in log₁₀.
/// </summary>
internal sealed class AxisScale
{
    // Below this share of the largest value, a vanishing curve leaves the picture rather than flatten the rest.
    private const double Depth = 1e-10;

    // An axis is logarithmic where its largest size is more than this many times its smallest.
    private const double LogSpanOfCoordinate = 9;
    private const double LogSpanOfQuantity = 30;

    // Values of both signs pass through zero, so the largest is held against the lower quartile instead.
    private const double LogSpanOfMixedSigns = 100;

    // Ends that differ by less than this share are one value, around which the axis is opened by the second share.
    private const double Flat = 1e-12;
    private const double FlatPadding = 0.05;

    private AxisScale(AxisStyle style, IEnumerable<double> data, double margin, bool allowsNegative)
    {
        double[] values = [.. data.Where(double.IsFinite)];
        double[] sizes = [.. values.Where(value => value != 0).Select(Math.Abs)];
        bool hasNegative = values.Any(value => value < 0);
        bool mixedSigns = hasNegative && values.Any(value => value > 0);
        bool canBeLog = style.Range is not { Low: <= 0 } && (allowsNegative || values.All(value => value > 0));

        IsLog = style.IsLog ?? (canBeLog && SpansDecades(sizes, mixedSigns, allowsNegative));
        ShowsNegative = IsLog && mixedSigns;
        IsNegated = IsLog && hasNegative && !mixedSigns;

        double low = 0;
        double high = 1;
        double[] shown = IsLog ? Logarithms(sizes, depth: allowsNegative ? Depth : 0) : values;
        if (style.Range is { } range)
        {
            low = Position(range.Low);
            high = Position(range.High);
        }
        else if (shown.Length > 0)
        {
            low = shown.Min();
            high = shown.Max();
        }

        double padding = Padding(low, high, style.Range is null ? margin : 0);
        Low = low - padding;
        High = high + padding;
    }

    public bool IsLog { get; }

    /// <summary>Whether a log axis has both signs, so that negative values are drawn by their size.</summary>
    public bool ShowsNegative { get; }

    /// <summary>Whether a log axis has negative values only.</summary>
    public bool IsNegated { get; }

    public double Low { get; }

    public double High { get; }

    /// <summary>A horizontal axis, which is logarithmic by default only where all its values are positive.</summary>
    public static AxisScale OfCoordinate(AxisStyle style, IEnumerable<double> data) =>
        new(style, data, margin: 0, allowsNegative: false);

    /// <summary>A vertical axis or a colour bar. The margin is the share of its range left free at each end.</summary>
    public static AxisScale OfQuantity(AxisStyle style, IEnumerable<double> data, double margin) =>
        new(style, data, margin, allowsNegative: true);

    /// <summary>Where a value is drawn; NaN where it cannot be.</summary>
    public double Position(double value)
    {
        if (!double.IsFinite(value) || (IsLog && value == 0))
        {
            return double.NaN;
        }

        return IsLog ? Math.Log10(Math.Abs(value)) : value;
    }

    private static bool SpansDecades(double[] sizes, bool mixedSigns, bool allowsNegative)
    {
        if (sizes.Length == 0)
        {
            return false;
        }

        if (mixedSigns)
        {
            double lowerQuartile = sizes.Order().ElementAt(sizes.Length / 4);
            return sizes.Max() > LogSpanOfMixedSigns * lowerQuartile;
        }

        double span = allowsNegative ? LogSpanOfQuantity : LogSpanOfCoordinate;
        return sizes.Max() > span * sizes.Min();
    }

    private static double[] Logarithms(double[] sizes, double depth)
    {
        double smallest = depth * sizes.DefaultIfEmpty().Max();
        return [.. sizes.Where(size => size >= smallest).Select(Math.Log10)];
    }

    private static double Padding(double low, double high, double margin)
    {
        if (Math.Abs(high - low) <= Flat * Math.Abs(high))
        {
            return high == 0 ? 1 : FlatPadding * Math.Abs(high);
        }

        return margin == 0 ? 0 : margin * (high - low);
    }
}
