using System.Globalization;
using Eos.Plots.Charts;
using Eos.Plots.Pages;

namespace Eos.Plots.Painting;

/// <summary>A tick, at a share of its axis. A minor one has no label.</summary>
internal sealed record AxisTick(double Share, TextBlock? Label);

/// <summary>An axis's ticks: as many as leave room between their labels, which are measured.</summary>
internal sealed class AxisTicks
{
    // A log axis of fewer decades than these has, in turn: even ticks; labels at 2 and 5 too; ticks between decades.
    private const double DecadesForEvenTicks = 0.75;
    private const double DecadesForTwoAndFive = 2;
    private const double DecadesForMinorTicks = 11;

    // The most steps from one label to the next that an axis is cut into.
    private const int MostLogSteps = 10;
    private const int MostEvenSteps = 8;

    // The least space between two labels.
    private const float GapSideBySide = 14;
    private const float GapAboveEachOther = 9;

    private const float WidestCategory = 340;
    private const float WidestCategorySideBySide = 170;

    private static readonly int[] RoundSteps = [1, 2, 5, 10];
    private static readonly int[] DigitsByRoundness = [1, 5, 2, 3, 4, 6, 7, 8, 9];

    private AxisTicks(AxisScale scale, IEnumerable<AxisTick> ticks, TickNotation notation)
    {
        Scale = scale;
        Notation = notation;
        All = [.. ticks.Where(tick => tick.Share is >= -AxisScale.Slack and <= 1 + AxisScale.Slack)];
    }

    public AxisScale Scale { get; }

    public TickNotation Notation { get; }

    public IReadOnlyList<AxisTick> All { get; }

    public float WidestLabel => Labelled.Select(tick => tick.Label!.Width).DefaultIfEmpty().Max();

    /// <summary>How much higher than one line its highest label is.</summary>
    public float ExtraHeight => Labelled.Select(tick => tick.Label!.Height - LabelOf("0").Height).Append(0).Max();

    private IEnumerable<AxisTick> Labelled => All.Where(tick => tick.Label is not null);

    public static AxisTicks For(AxisScale scale, float length, bool isVertical)
    {
        if (scale.Style.Categories is { } categories)
        {
            IEnumerable<AxisTick> named = categories.Select(
                (word, number) => new AxisTick(scale.ShareOf(number), CategoryLabel(word, isVertical))
            );
            return new(scale, named, TickNotation.Plain);
        }

        if (scale.LinearWidth is { } width)
        {
            return AboutZero(scale, width, length);
        }

        bool isInDecades = scale.IsLog && scale.High - scale.Low >= DecadesForEvenTicks;
        for (int steps = isInDecades ? MostLogSteps : MostEvenSteps; ; steps--)
        {
            AxisTicks ticks = isInDecades ? InDecades(scale, steps) : Even(scale, steps);
            if (steps == 1 || ticks.HaveRoom(length, isVertical))
            {
                return ticks;
            }
        }
    }

    /// <summary>The height that the labels of an axis of categories need; none for an axis of numbers.</summary>
    public static float HeightNeeded(AxisStyle axis) =>
        axis.Categories is { Count: > 0 } words
            ? words.Count * (words.Max(word => CategoryLabel(word, isVertical: true).Height) + GapAboveEachOther)
            : 0;

    /// <summary>The same for their width, on a horizontal axis.</summary>
    public static float WidthNeeded(AxisStyle axis) =>
        axis.Categories is { Count: > 0 } words
            ? words.Count
                * MathF.Ceiling(words.Max(word => CategoryLabel(word, isVertical: false).Width) + GapSideBySide)
            : 0;

    /// <summary>The axis's title, which says what has been taken out of the labels.</summary>
    public TextBlock Title(float widest, bool isOfSizes = false)
    {
        AxisStyle style = Scale.Style;
        string quantity = Scale switch
        {
            _ when isOfSizes => $"|{style.Label}|",
            { IsNegated: true } => $"− {style.Label}",
            _ => style.Label,
        };
        return new(Notation.Title(quantity, style.Unit), PlotFont.TitleSize, widest, style.HasSubscripts);
    }

    private static TextBlock CategoryLabel(string word, bool isVertical) =>
        new(word, PlotFont.LabelSize, isVertical ? WidestCategory : WidestCategorySideBySide);

    private static TextBlock LabelOf(string number) => new(number, PlotFont.LabelSize);

    private static AxisTicks InDecades(AxisScale scale, int mostSteps)
    {
        double decades = scale.High - scale.Low;
        int stride = (int)Math.Ceiling(decades / mostSteps);
        int lastDigit = decades > DecadesForMinorTicks ? 1 : 9;
        bool labelsTwoAndFive = decades < DecadesForTwoAndFive && mostSteps == MostLogSteps;
        List<AxisTick> ticks = [];
        foreach (int decade in Enumerable.Range((int)Math.Floor(scale.Low), (int)decades + 2))
        {
            for (int digit = 1; digit <= lastDigit; digit++)
            {
                string? label = digit switch
                {
                    1 or 2 or 5 when labelsTwoAndFive => Typography.Number(digit * Math.Pow(10, decade)),
                    1 when decade % stride == 0 => Typography.PowerOfTen(decade),
                    _ => null,
                };
                double share = scale.ShareOfPosition(decade + Math.Log10(digit));
                ticks.Add(new(share, label is null ? null : LabelOf(label)));
            }
        }

        return new(scale, ticks, TickNotation.Plain);
    }

    /// <summary>For a colour bar. Labels go to 0, then to decades, then to 5 and 2, as far as there is room.</summary>
    private static AxisTicks AboutZero(AxisScale scale, double linearWidth, float length)
    {
        double largest = Math.Max(-scale.ValueAt(0), scale.ValueAt(1));
        int firstDecade = (int)Math.Floor(Math.Log10(linearWidth));
        int decades = (int)Math.Floor(Math.Log10(largest) + AxisScale.Slack) - firstDecade + 1;
        int[] signs = [1, -1];
        IEnumerable<(int Digit, double Value)> candidates =
            from digit in DigitsByRoundness
            from decade in Enumerable.Range(firstDecade, decades).Reverse()
            from sign in signs
            let value = sign * digit * Math.Pow(10, decade)
            where scale.Contains(value)
            select (digit, value);

        double room = (PlotFont.LabelSize + GapAboveEachOther) / length;
        List<AxisTick> ticks = [new(scale.ShareOf(0), LabelOf("0"))];
        foreach ((int digit, double value) in candidates)
        {
            double share = scale.ShareOf(value);
            bool hasRoom = ticks.All(tick => tick.Label is null || Math.Abs(tick.Share - share) >= room);
            bool isLabelled = hasRoom && RoundSteps.Contains(digit);
            if (isLabelled || Math.Abs(value) >= linearWidth)
            {
                ticks.Add(new(share, isLabelled ? LabelOf(Scientific(value)) : null));
            }
        }

        return new(scale, ticks.OrderBy(tick => tick.Share), TickNotation.Plain);
    }

    private static string Scientific(double value) =>
        Typography.Scientific(value.ToString("0e0", CultureInfo.InvariantCulture));

    private static AxisTicks Even(AxisScale scale, int mostSteps)
    {
        double first = scale.ValueAt(0);
        double last = scale.ValueAt(1);
        int exponent = (int)Math.Floor(Math.Log10((last - first) / mostSteps));
        double decade = Math.Pow(10, exponent);
        int factor = RoundSteps.FirstOrDefault(each => (last - first) / (each * decade) <= mostSteps, RoundSteps[^1]);
        int ticksPerLabel = factor == 2 ? 4 : 5;
        double step = factor * decade / ticksPerLabel;
        var notation = TickNotation.For(first, last, lastPlace: factor == 10 ? exponent + 1 : exponent);

        List<AxisTick> ticks = [];
        double firstStep = Math.Floor((first - notation.Offset) / step);
        for (int i = 0; i < ticksPerLabel * (mostSteps + 1); i++)
        {
            double steps = firstStep + i;
            double fromOffset = steps * step;
            double value = notation.Offset + fromOffset;
            double share = scale.ShareOfPosition(scale.IsLog ? Math.Log10(value) : value);
            ticks.Add(new(share, steps % ticksPerLabel == 0 ? LabelOf(notation.Label(fromOffset)) : null));
        }

        return new(scale, ticks, notation);
    }

    private bool HaveRoom(float length, bool isVertical)
    {
        foreach ((AxisTick one, AxisTick next) in Labelled.Zip(Labelled.Skip(1)))
        {
            float needed = isVertical
                ? PlotFont.LabelSize + GapAboveEachOther
                : (one.Label!.Width + next.Label!.Width) / 2 + GapSideBySide;
            if ((next.Share - one.Share) * length < needed)
            {
                return false;
            }
        }

        return true;
    }
}
