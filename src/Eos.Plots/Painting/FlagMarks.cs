using Eos.Evaluation;
using Eos.Plots.Charts;
using Eos.Plots.Pages;
using ScottPlot;

namespace Eos.Plots.Painting;

/// <summary>Marks what is flagged, with the same marker for a flag in every figure.</summary>
internal static class FlagMarks
{
    private const float SizeOnCurve = 7;
    private const float SpacingOnCurve = 24;

    private const float SizeOnMap = 4.5f;
    private const float SpacingOnMap = 13;

    // The outermost points of a grid lie on the border, which would cut their marks. They move in by this share.
    private const double Inset = 0.008;

    // A mark is dark on a colour that is brighter than this.
    private const double Bright = 0.55;

    /// <summary>Where a point has several flags, they take turns along the curve.</summary>
    public static IEnumerable<IShape> Along(Curve[] curves, Frame frame, ChartLegend legend)
    {
        // Of the curves through the same states, such as a model's terms, the first in view bears the mark.
        foreach (IGrouping<PointStates, Curve> alike in curves.GroupBy(curve => curve.States))
        {
            var turns = new Turns();
            Pixel? last = null;
            for (int point = 0; point < alike.First().X.Length; point++)
            {
                Validity flags = alike.Key.FlagsAt(point);
                if (flags == Validity.None || alike.FirstOrDefault(each => frame.Shows(each, point)) is not { } curve)
                {
                    continue;
                }

                Pixel centre = frame.PixelOf(frame.SharesOf(curve, point));
                bool isCrowded = last?.DistanceFrom(centre) < SpacingOnCurve;
                if (!isCrowded || turns.HasNew(flags))
                {
                    last = centre;
                    yield return new Dot(centre, turns.Next(flags, legend), SizeOnCurve, Palette.Colour(curve.Style));
                }
            }
        }
    }

    /// <summary>Marks each flagged point at its place. Where it has several flags, they take turns.</summary>
    public static IEnumerable<Dot> OnPoints(FlaggedArea area, ChartLegend legend)
    {
        var turns = new Turns();
        (Coordinates Shares, int Point)[] flagged =
        [
            .. area.Places.Where(place => area.Flags[place.Point] != Validity.None),
        ];
        Dot MarkOf(Coordinates shares, int point) =>
            new(area.Frame.PixelOf(shares), turns.Next(area.Flags[point], legend), SizeOnMap, ColourOn(area, point));

        foreach ((Coordinates shares, int point) in flagged)
        {
            yield return MarkOf(shares, point);
        }

        // A flag whose turn never came shares a place with another.
        foreach ((Coordinates shares, int point) in flagged)
        {
            while (turns.HasNew(area.Flags[point]))
            {
                yield return MarkOf(shares, point);
            }
        }
    }

    /// <summary>Covers the flagged regions of a map with a lattice of marks, and marks what slips through it.</summary>
    public static List<Dot> Over(FlaggedArea map, ChartLegend legend, string afterName = "")
    {
        Frame frame = map.Frame;
        int across = (int)(frame.Area.Width / SpacingOnMap);
        int up = (int)(frame.Area.Height / SpacingOnMap);
        var turns = new Turns(afterName);
        List<Dot> marks = [];

        // For each mesh of the lattice, the flags that are marked in it or next to it.
        var marked = new Validity[across, up];

        void Mark(Coordinates shares, int point, Validity flags)
        {
            marks.Add(new Dot(frame.PixelOf(shares), turns.Next(flags, legend), SizeOnMap, ColourOn(map, point)));
            foreach (int i in Around(shares.X, across))
            {
                foreach (int j in Around(shares.Y, up))
                {
                    marked[i, j] |= flags;
                }
            }
        }

        foreach ((Coordinates shares, int point) in Lattice(map, across, up))
        {
            if (map.Flags[point] != Validity.None)
            {
                Mark(shares, point, map.Flags[point]);
            }
        }

        foreach ((Coordinates shares, int point) in FlaggedCells(map))
        {
            Validity missed = map.Flags[point] & ~marked[MeshOf(shares.X, across), MeshOf(shares.Y, up)];
            if (missed != Validity.None)
            {
                Mark(shares, point, missed);
            }
        }

        return marks;
    }

    private static Color ColourOn(FlaggedArea area, int point) =>
        Luma(area.ColourOf(point)) > Bright ? Colors.Black : Colors.White;

    private static double OffBorder(double share) => Math.Clamp(share, Inset, 1 - Inset);

    /// <summary>How bright a colour looks, from 0 to 1, by the weights of ITU-R BT.601.</summary>
    private static double Luma(Color colour) => (0.299 * colour.R + 0.587 * colour.G + 0.114 * colour.B) / 255;

    private static int MeshOf(double share, int meshes) => Math.Clamp((int)(share * meshes), 0, meshes - 1);

    private static IEnumerable<int> Around(double share, int meshes) =>
        Enumerable.Range(MeshOf(share, meshes) - 1, 3).Where(mesh => mesh >= 0 && mesh < meshes);

    private static IEnumerable<(Coordinates Shares, int Point)> Lattice(FlaggedArea map, int across, int up) =>
        from j in Enumerable.Range(0, up)
        from i in Enumerable.Range(0, across)
        let shares = new Coordinates((i + 0.5) / across, (j + 0.5) / up)
        let point = map.PointAt(shares)
        where point is not null
        select (shares, point.Value);

    private static IEnumerable<(Coordinates Shares, int Point)> FlaggedCells(FlaggedArea map) =>
        from place in map.Places
        where map.Flags[place.Point] != Validity.None
        select (new Coordinates(OffBorder(place.Shares.X), OffBorder(place.Shares.Y)), place.Point);

    /// <summary>Chooses among a point's flags the one that has waited longest for a mark.</summary>
    private sealed class Turns(string afterName = "")
    {
        private readonly int[] _lastTurnOfFlag = new int[FlagNames.All.Count];
        private int _turn;

        public bool HasNew(Validity flags) => Among(flags).Any(index => _lastTurnOfFlag[index] == 0);

        public MarkerShape Next(Validity flags, ChartLegend legend)
        {
            int index = Among(flags).MinBy(each => _lastTurnOfFlag[each]);
            _turn++;
            _lastTurnOfFlag[index] = _turn;
            legend.ExplainMarker(FlagNames.All[index].Name + afterName, Palette.Marker(index));
            return Palette.Marker(index);
        }

        private static IEnumerable<int> Among(Validity flags) =>
            Enumerable.Range(0, FlagNames.All.Count).Where(index => flags.HasFlag(FlagNames.All[index].Flag));
    }
}
