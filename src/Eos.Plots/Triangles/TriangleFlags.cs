using Eos.Plots.Pages;
using Eos.Plots.Painting;
using ScottPlot;
using Palette = Eos.Plots.Painting.Palette;

namespace Eos.Plots.Triangles;

/// <summary>Marks the flagged liquids of a panel, or their area where they are too close for a mark each.</summary>
internal sealed class TriangleFlags(Liquidus liquidus, TriangleFrame frame, FloatingLinePainter line, Pixel[] circles)
{
    // Marks that are closer than this run into one another.
    private const float LeastSpacing = 7;
    private const float DiscSize = 8.5f;

    public IEnumerable<IShape> Draw(TriangleImage image, Func<int, Color> colourOf, ChartLegend legend)
    {
        int[] shown = [.. liquidus.Rows.Where(row => frame.Shows(liquidus.Liquids[row]))];
        IEnumerable<(Coordinates, int)> places = shown.Select(row => (frame.SharesOf(liquidus.Liquids[row]), row));
        var area = new FlaggedArea(frame.Frame, liquidus.Flags, places, image.RowAt, colourOf);

        // A flagged liquid beyond the view has no place for a mark, and may yet colour a part of it.
        IEnumerable<Dot> marks =
            HasRoomOnLiquids() && !HasFlagOnlyBeyond(shown, image)
                ? FlagMarks.OnPoints(area, legend)
                : FlagMarks.Over(area, legend, afterName: " in this area");
        HashSet<Pixel> onBorder =
        [
            .. shown.Select(row => liquidus.Liquids[row]).Where(frame.IsOnBorder).Select(frame.PixelOf),
        ];
        return marks.SelectMany(mark => onBorder.Contains(mark.Centre) || IsCovered(mark) ? OnDisc(mark) : [mark]);
    }

    /// <summary>A disc keeps a mark visible on the border, on the floating line and on a tie line's circle.</summary>
    private static IShape[] OnDisc(Dot mark) =>
        [new Dot(mark.Centre, MarkerShape.FilledCircle, DiscSize, Colors.White), mark with { Colour = Palette.Black }];

    private bool IsCovered(Dot mark) =>
        line.Covers(mark.Centre) || circles.Any(circle => circle.DistanceFrom(mark.Centre) < DiscSize / 2);

    private bool HasFlagOnlyBeyond(int[] shown, TriangleImage image) =>
        (FlagsOf(image.Rows) & ~FlagsOf(shown)) != Validity.None;

    private Validity FlagsOf(IEnumerable<int> rows) =>
        rows.Aggregate(Validity.None, (all, row) => all | liquidus.Flags[row]);

    private bool HasRoomOnLiquids()
    {
        IEnumerable<float> spacings =
            from facet in liquidus.Facets
            from side in facet.Sides
            let one = liquidus.Liquids[side.From]
            let other = liquidus.Liquids[side.To]
            where frame.Shows(one) && frame.Shows(other)
            select frame.PixelOf(one).DistanceFrom(frame.PixelOf(other));
        return spacings.All(spacing => spacing >= LeastSpacing);
    }
}
