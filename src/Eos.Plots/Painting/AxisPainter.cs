using Eos.Plots.Pages;
using ScottPlot;

namespace Eos.Plots.Painting;

/// <summary>Draws a frame's border, and outside it the ticks and their labels.</summary>
internal static class AxisPainter
{
    /// <summary>How far from the border the labels start.</summary>
    public const float LabelDistance = 10;

    private const float MajorTickLength = 6;
    private const float MinorTickLength = 3;

    // A line of text has this much free space above its digits.
    private const float Leading = 3;

    public static readonly Pen Thin = new(Colors.Black, LinePattern.Solid, Width: 1);

    /// <summary>How far the labels under a frame reach.</summary>
    public static float DepthBelow => LabelDistance + PlotFont.LabelSize;

    public static IShape Border(PixelRect area) =>
        new Stroke([area.TopLeft, area.TopRight, area.BottomRight, area.BottomLeft, area.TopLeft, area.TopRight], Thin);

    public static IEnumerable<IShape> Below(PixelRect area, AxisTicks ticks, bool isLabelled)
    {
        foreach (AxisTick tick in ticks.All)
        {
            float x = area.Left + (float)tick.Share * area.Width;
            yield return new Stroke([new(x, area.Bottom), new(x, area.Bottom + LengthOf(tick))], Thin);
            if (isLabelled && tick.Label is { } label)
            {
                yield return label with
                {
                    Centre = new(x, area.Bottom + LabelDistance - Leading + label.Height / 2),
                };
            }
        }
    }

    public static IEnumerable<IShape> Left(PixelRect area, AxisTicks ticks, bool isLabelled) =>
        Beside(area, area.Left, outwards: -1, ticks, isLabelled);

    public static IEnumerable<IShape> Right(PixelRect area, AxisTicks ticks) =>
        Beside(area, area.Right, outwards: 1, ticks, isLabelled: true);

    private static IEnumerable<IShape> Beside(
        PixelRect area,
        float edge,
        int outwards,
        AxisTicks ticks,
        bool isLabelled
    )
    {
        foreach (AxisTick tick in ticks.All)
        {
            float y = area.Bottom - (float)tick.Share * area.Height;
            yield return new Stroke([new(edge, y), new(edge + outwards * LengthOf(tick), y)], Thin);
            if (isLabelled && tick.Label is { } label)
            {
                yield return label with
                {
                    Centre = new(edge + outwards * (LabelDistance + label.Width / 2), y),
                };
            }
        }
    }

    private static float LengthOf(AxisTick tick) => tick.Label is null ? MinorTickLength : MajorTickLength;
}
