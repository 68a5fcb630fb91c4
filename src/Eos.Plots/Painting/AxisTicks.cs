using Eos.Plots.Charts;
using ScottPlot;
using ScottPlot.TickGenerators;

namespace Eos.Plots.Painting;

/// <summary>Chooses an axis's ticks and their labels.</summary>
internal static class AxisTicks
{
    // A log axis of fewer decades than these has, in turn: even ticks; labels at 2 and 5 too; ticks between decades.
    private const double DecadesForEvenTicks = 0.7;
    private const double DecadesForTwoAndFive = 1.7;
    private const double DecadesForMinorTicks = 11;

    // The labels of even ticks are longer than powers of ten.
    private const int MostEvenLabels = 7;
    private const int EvenLabelDigits = 10;

    // A tick that rounding puts outside the axis by this share of its length is kept.
    private const double Slack = 1e-9;

    private static readonly int[] RoundSteps = [1, 2, 5, 10];

    public static ITickGenerator For(AxisScale axis, int mostLabels, bool labelled = true)
    {
        double low = Math.Min(axis.Low, axis.High);
        double high = Math.Max(axis.Low, axis.High);
        IEnumerable<Tick> ticks =
            axis.IsLog && high - low > DecadesForEvenTicks
                ? LogTicks(low, high, mostLabels)
                : EvenTicks(axis, low, high, Math.Min(mostLabels, MostEvenLabels));

        double slack = Slack * (high - low);
        ticks = ticks.Where(tick => tick.Position >= low - slack && tick.Position <= high + slack);
        if (!labelled)
        {
            ticks = ticks.Select(tick => new Tick(tick.Position, "", tick.IsMajor));
        }

        return new NumericManual([.. ticks]);
    }

    private static IEnumerable<Tick> LogTicks(double low, double high, int mostLabels)
    {
        double decades = high - low;
        int stride = (int)Math.Ceiling(decades / mostLabels);
        int lastDigit = decades > DecadesForMinorTicks ? 1 : 9;
        bool isShort = decades < DecadesForTwoAndFive;
        foreach (int decade in Enumerable.Range((int)Math.Floor(low), (int)decades + 2))
        {
            for (int digit = 1; digit <= lastDigit; digit++)
            {
                bool isMajor = digit == 1 ? decade % stride == 0 : isShort && digit is 2 or 5;
                string label = "";
                if (isMajor)
                {
                    label = isShort ? Typography.Number(digit * Math.Pow(10, decade)) : Typography.PowerOfTen(decade);
                }

                yield return new(decade + Math.Log10(digit), label, isMajor);
            }
        }
    }

    private static IEnumerable<Tick> EvenTicks(AxisScale axis, double low, double high, int mostLabels)
    {
        double first = axis.IsLog ? Math.Pow(10, low) : low;
        double last = axis.IsLog ? Math.Pow(10, high) : high;
        double decade = Math.Pow(10, Math.Floor(Math.Log10((last - first) / mostLabels)));
        int factor = Array.Find(RoundSteps, each => (last - first) / (each * decade) <= mostLabels);
        int ticksPerLabel = factor == 2 ? 4 : 5;
        double step = factor * decade / ticksPerLabel;
        for (int i = 0; i < ticksPerLabel * (mostLabels + 1); i++)
        {
            double steps = Math.Floor(first / step) + i;
            bool isMajor = steps % ticksPerLabel == 0;

            // Adding zero turns −0 into 0.
            double value = steps * step + 0.0;
            string label = isMajor ? Typography.Number(value, EvenLabelDigits) : "";
            yield return new(axis.Position(value), label, isMajor);
        }
    }
}
