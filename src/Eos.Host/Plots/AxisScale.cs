using ScottPlot;
using ScottPlot.TickGenerators;

namespace Eos.Host.Plots;

/// <summary>An axis with its scale and range settled. ScottPlot has linear axes only, so a log axis is drawn in log₁₀ with ticks of its own.</summary>
internal sealed class AxisScale
{
    // Below this share of the largest value, a vanishing curve leaves the picture rather than flatten the rest.
    private const double Depth = 1e-10;

    public AxisScale(AxisStyle style, IEnumerable<double> data, double margin, bool allowsNegative)
    {
        double[] values = [.. data.Where(double.IsFinite)],
            sizes = [.. values.Where(value => value != 0).Select(Math.Abs)];
        bool mixedSigns = values.Any(value => value < 0) && values.Any(value => value > 0);
        double typical = sizes.Length == 0 ? 1 : sizes.Order().ElementAt(sizes.Length / 4);
        IsLog = style.IsLog
            ?? (
                style.Range is not { Low: <= 0 }
                && sizes.Length > 0
                && (allowsNegative || values.All(value => value > 0))
                && (mixedSigns ? sizes.Max() > 100 * typical : sizes.Max() > (allowsNegative ? 30 : 9) * sizes.Min())
            );
        (ShowsNegative, IsNegated) = (IsLog && mixedSigns, IsLog && !mixedSigns && values.Any(value => value < 0));
        double[] shown = IsLog
            ? [.. sizes.Where(size => !allowsNegative || size >= Depth * sizes.Max()).Select(Math.Log10)]
            : values;
        (Low, High) =
            style.Range is { } range ? (Position(range.Low), Position(range.High))
            : shown.Length == 0 ? (0, 1)
            : (shown.Min(), shown.Max());
        double padding =
            Math.Abs(High - Low) <= 1e-12 * Math.Abs(High) ? 0.05 * Math.Abs(High) + (High == 0 ? 1 : 0)
            : style.Range is null ? margin * (High - Low)
            : 0;
        (Low, High) = (Low - padding, High + padding);
    }

    public bool IsLog { get; }

    /// <summary>Whether a log axis has both signs, so that negative values are drawn by their size.</summary>
    public bool ShowsNegative { get; }

    /// <summary>Whether a log axis has negative values only.</summary>
    public bool IsNegated { get; }

    public double Low { get; }

    public double High { get; }

    public double Position(double value) =>
        !double.IsFinite(value) || (IsLog && value == 0) ? double.NaN
        : IsLog ? Math.Log10(Math.Abs(value))
        : value;

    public ITickGenerator Ticks(int mostLabels, bool labelled = true)
    {
        (double low, double high) = (Math.Min(Low, High), Math.Max(Low, High));
        IEnumerable<Tick> ticks =
            IsLog && high - low > 0.7
                ? LogTicks(low, high, mostLabels)
                : EvenTicks(
                    IsLog ? Math.Pow(10, low) : low,
                    IsLog ? Math.Pow(10, high) : high,
                    Math.Min(mostLabels, 7)
                );
        return new NumericManual([
            .. ticks
                .Where(tick =>
                    tick.Position >= low - 1e-9 * (high - low) && tick.Position <= high + 1e-9 * (high - low)
                )
                .Select(tick => labelled ? tick : new(tick.Position, "", tick.IsMajor)),
        ]);
    }

    private static IEnumerable<Tick> LogTicks(double low, double high, int mostLabels)
    {
        int stride = (int)Math.Ceiling((high - low) / mostLabels);
        return from decade in Enumerable.Range((int)Math.Floor(low), (int)(high - low) + 2)
            from digit in Enumerable.Range(1, high - low > 11 ? 1 : 9)
            let major = digit == 1 ? decade % stride == 0 : high - low < 1.7 && digit is 2 or 5
            select new Tick(
                decade + Math.Log10(digit),
                !major ? ""
                    : digit == 1 && high - low >= 1.7 ? Typography.PowerOfTen(decade)
                    : Typography.Number(digit * Math.Pow(10, decade)),
                major
            );
    }

    private IEnumerable<Tick> EvenTicks(double low, double high, int mostLabels)
    {
        double decade = Math.Pow(10, Math.Floor(Math.Log10((high - low) / mostLabels)));
        int factor = Array.Find([1, 2, 5, 10], each => (high - low) / (each * decade) <= mostLabels),
            parts = factor == 2 ? 4 : 5;
        double step = factor * decade / parts;
        return from i in Enumerable.Range(0, parts * (mostLabels + 1))
            let n = Math.Floor(low / step) + i
            select new Tick(
                Position(n * step),
                n % parts == 0 ? Typography.Number(n * step + 0.0, digits: 10) : "",
                n % parts == 0
            );
    }
}
