using Eos.Plots.Charts;

namespace Eos.Plots.Painting;

/// <summary>
/// An axis with its scale and range settled. A position along it is the value, its log₁₀, or about 0 its asinh.
/// </summary>
internal sealed class AxisScale
{
    // Below this share of the largest value, a vanishing curve leaves the picture rather than flatten the rest.
    // A pressure can span nearly the first. Some terms vanish exponentially in the cold, and would use all of it.
    private const double DepthOfQuantities = 1e-30;
    private const double DepthOfTerms = 1e-10;

    // The share of a linear horizontal axis that is left free at each end, so that the border hides no thin layer.
    private const double SideMargin = 0.015;

    // An axis is logarithmic where its largest size is more than this many times its smallest.
    private const double LogSpanOfCoordinate = 9;
    private const double LogSpanOfQuantity = 30;

    // Values of both signs pass through zero, so the largest is held against the lower quartile instead.
    private const double LogSpanOfMixedSigns = 100;

    // The linear part of an axis that is logarithmic about 0: its share of the values, of the shorter side of the
    // axis, and of the longer one.
    private const double ShareOfValuesInLinearPart = 0.1;
    private const double LinearShareOfShorterSide = 0.25;
    private const double LeastLinearShare = 1e-3;
    private const double MostLinearShare = 0.1;

    // Ends that differ by less than this share are one value, around which the axis is opened by the second share.
    public const double Flat = 1e-12;
    private const double FlatPadding = 0.05;

    // The ticks of a shorter axis would underflow.
    public const double ShortestSpan = 1e-300;

    // What rounding puts outside the axis by this share of its length is on it.
    public const double Slack = 1e-9;

    // Each category has this much of the axis on either side of its number.
    private const double HalfCategory = 0.5;

    private readonly bool _allowsNegative;

    private AxisScale(AxisStyle style, IEnumerable<double> data, double margin, bool allowsNegative)
    {
        Style = style;
        _allowsNegative = allowsNegative;
        if (style.Categories is { } categories)
        {
            Low = -HalfCategory;
            High = categories.Count - HalfCategory;
            return;
        }

        double[] values = [.. data.Where(double.IsFinite)];
        double[] sizes = [.. values.Where(value => value != 0).Select(Math.Abs)];
        bool hasNegative = allowsNegative && values.Any(value => value < 0);
        bool mixedSigns = hasNegative && values.Any(value => value > 0);
        bool canBeLog = style.Range is not { Low: <= 0 } && (allowsNegative || values.All(value => value > 0));

        // A range that was chosen decides the scale too, unless values of either sign have to fit into it.
        double[] spanned = style.Range is { } ends && !hasNegative ? [ends.Low, ends.High] : sizes;
        bool prefersLinear = style.IsFraction || style.MeaningOfZero is not null;
        IsLog = style.IsLog ?? (canBeLog && !prefersLinear && SpansDecades(spanned, mixedSigns, allowsNegative));
        ShowsNegative = IsLog && mixedSigns;
        IsNegated = IsLog && hasNegative && !mixedSigns;

        if (style.IsLogAboutZero)
        {
            LinearWidth = LinearWidthFor(style.Range is { } given ? [given.Low, given.High] : values);
        }

        if (style.Range is { } range)
        {
            Low = IsLog ? Math.Log10(range.Low) : Position(range.Low);
            High = IsLog ? Math.Log10(range.High) : Position(range.High);
            return;
        }

        if (style.IsFraction && !IsLog)
        {
            values = [.. values, 0, 1];
        }

        if (style.MeaningOfZero is not null && !IsLog)
        {
            values = [.. values, 0];
        }

        double[] positions = [.. values.Select(Position).Where(double.IsFinite).DefaultIfEmpty()];
        double high = positions.Max();
        double floor = IsLog && allowsNegative ? high + Math.Log10(Depth) : double.NegativeInfinity;
        double low = positions.Where(position => position >= floor).Min();
        CountBelowDepth = positions.Count(position => position < floor);
        bool isLinearCoordinate = !IsLog && !allowsNegative;
        double padding = Padding(low, high, isLinearCoordinate ? SideMargin : margin);
        Low = low - padding;
        High = high + padding;
        if (!double.IsFinite(High - Low))
        {
            throw new EosInputException($"the values of {style.Quoted} are too far apart for an axis; give it a range");
        }
    }

    public AxisStyle Style { get; }

    public bool IsLog { get; }

    /// <summary>Whether a log axis has both signs, so that negative values are drawn by their size.</summary>
    public bool ShowsNegative { get; }

    /// <summary>Whether a log axis has negative values only.</summary>
    public bool IsNegated { get; }

    /// <summary>On an axis that is logarithmic about 0, the size below which it is linear. Null on others.</summary>
    public double? LinearWidth { get; }

    public double Low { get; }

    public double High { get; }

    /// <summary>The least share of its largest value that a log axis reaches down to by itself.</summary>
    public double Depth => Style.IsOfTerms ? DepthOfTerms : DepthOfQuantities;

    /// <summary>How many values are too small beside the largest for the range that was found.</summary>
    public int CountBelowDepth { get; }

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

        if (LinearWidth is { } width)
        {
            return Math.Asinh(value / width);
        }

        return IsLog ? Math.Log10(_allowsNegative ? Math.Abs(value) : value) : value;
    }

    /// <summary>How far along the axis a position is: 0 at its low end, and 1 at its high end.</summary>
    public double ShareOfPosition(double position) => (position - Low) / (High - Low);

    public double ShareOf(double value) => ShareOfPosition(Position(value));

    public double ValueAt(double share)
    {
        double position = Low + share * (High - Low);
        if (LinearWidth is { } width)
        {
            return width * Math.Sinh(position);
        }

        return IsLog ? Math.Pow(10, position) : position;
    }

    public bool Contains(double value) => ShareOf(value) is >= -Slack and <= 1 + Slack;

    /// <summary>Narrow enough to tell most values from 0, and to leave room for the shorter side of it.</summary>
    private static double? LinearWidthFor(double[] values)
    {
        double above = values.Append(0).Max();
        double below = -values.Append(0).Min();
        double longer = Math.Max(above, below);
        double shorter = Math.Min(above, below);
        if (longer < ShortestSpan)
        {
            return null;
        }

        double[] sizes = [.. values.Where(value => value != 0).Select(Math.Abs).Order()];
        double wanted = sizes[(int)(ShareOfValuesInLinearPart * sizes.Length)];
        if (shorter > 0)
        {
            wanted = Math.Min(wanted, LinearShareOfShorterSide * shorter);
        }

        return Math.Clamp(wanted, LeastLinearShare * longer, MostLinearShare * longer);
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

    private double Padding(double low, double high, double margin)
    {
        if (IsLog)
        {
            return high - low <= Flat * Math.Max(1, Math.Abs(high))
                ? Math.Log10(1 + FlatPadding)
                : margin * (high - low);
        }

        if (high - low > Math.Max(Flat * Math.Abs(high), ShortestSpan))
        {
            return margin * (high - low);
        }

        return FlatPadding * Math.Abs(high) > ShortestSpan ? FlatPadding * Math.Abs(high) : 1;
    }
}
