using Eos.Plots.Pages;
using Eos.Plots.Painting;
using ScottPlot;

namespace Eos.Plots.Triangles;

/// <summary>Draws arrows from liquids to their solids, for as many of the liquids as can be told apart.</summary>
internal static class TieLines
{
    private const string Meaning = "from a liquid to its first solid";

    // One liquid is taken from each mesh of this size, unless its arrow would come too near another.
    private const float Spacing = 48;
    private const float Clearance = 9;

    private const float LiquidSize = 5.5f;
    private const float HeadLength = 7;
    private const float HeadWidth = 5.5f;

    // A shorter arrow would be hidden by the circle of its liquid.
    private const float ShortestArrow = 4;

    private static readonly Pen Shaft = new(Color.FromHex("#303030"), LinePattern.Solid, Width: 1.1f);
    private static readonly Pen Edge = new(Colors.White, LinePattern.Solid, Width: 2.6f);
    private static readonly Pen EdgeOfHead = Edge with { Width = 1.4f };

    public static IEnumerable<IShape> Draw(Liquidus liquidus, TriangleFrame frame, ChartLegend legend)
    {
        List<(Segment Line, bool EndsInView)> ties = [];
        foreach (int row in Candidates(liquidus, frame))
        {
            Mix solid = liquidus.Solids[row];
            bool endsInView = frame.Shows(solid);
            if (frame.Visible(liquidus.Liquids[row], solid) is not { } line)
            {
                continue;
            }

            // Where the arrow leaves the view at once, its circle alone would say that the solid is the same.
            bool isReadable = endsInView || line.Length >= Clearance;
            if (isReadable && ties.All(tie => tie.Line.DistanceFrom(line) >= Clearance))
            {
                ties.Add((line, endsInView));
            }
        }

        if (ties is not [])
        {
            legend.ExplainArea(Meaning, Sample);
        }

        return ties.SelectMany(tie => Arrow(tie.Line, hasHead: tie.EndsInView));
    }

    /// <summary>The solved row that is nearest to the middle of each mesh of the lattice.</summary>
    private static IEnumerable<int> Candidates(Liquidus liquidus, TriangleFrame frame)
    {
        int across = (int)Math.Round(frame.Area.Width / Spacing);
        int up = frame.IsWhole ? across : (int)Math.Round(frame.Area.Height / Spacing);
        int[] solved =
        [
            .. liquidus.Rows.Where(row => liquidus.Solids[row].IsKnown && frame.Shows(liquidus.Liquids[row])),
        ];

        // An arrow along the border would cover its ticks.
        int[] inner = [.. solved.Where(row => !frame.IsOnBorder(liquidus.Liquids[row]))];
        return from row in inner is [] ? solved : inner
            let x = across * frame.Frame.X.ShareOf(liquidus.Liquids[row].X)
            let y = up * frame.Frame.Y.ShareOf(liquidus.Liquids[row].Y)
            let point = (Up: Math.Floor(y + AxisScale.Slack) + 0.5, Across: Math.Floor(x + AxisScale.Slack) + 0.5)
            group (Row: row, Miss: double.Hypot(x - point.Across, y - point.Up)) by point into near
            let nearest = near.MinBy(each => each.Miss)
            orderby near.Key
            select nearest.Row;
    }

    private static Group Sample(PixelRect area)
    {
        var line = new Segment(
            new(area.Left + LiquidSize / 2, area.VerticalCenter),
            new(area.Right, area.VerticalCenter)
        );
        return new([.. Arrow(line, hasHead: true)]);
    }

    private static IEnumerable<IShape> Arrow(Segment line, bool hasHead)
    {
        if (line.Length >= ShortestArrow)
        {
            float neck = line.Length - HeadLength;
            Pixel[] head = [line.At(neck, left: HeadWidth / 2), line.End, line.At(neck, left: -HeadWidth / 2)];
            yield return new Stroke([line.Start, line.End], Edge);
            if (hasHead)
            {
                yield return new Stroke([.. head, head[0]], EdgeOfHead);
                yield return new Patch(head, Shaft.Colour);
            }

            yield return new Stroke([line.Start, line.End], Shaft);
        }

        yield return new Dot(line.Start, MarkerShape.FilledCircle, LiquidSize, Colors.White);
        yield return new Dot(line.Start, MarkerShape.OpenCircle, LiquidSize, Shaft.Colour);
    }
}
