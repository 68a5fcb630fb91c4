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

    // A mark is dark on a colour that is brighter than this.
    private const double Bright = 0.55;

    /// <summary>Where a point has several flags, they take turns along the curve.</summary>
    public static IEnumerable<IShape> Along(Curve[] curves, Frame frame, ChartLegend legend)
    {
        // Of the curves through the same states, such as a model's terms, one bears the marks.
        foreach (Curve curve in curves.Where(frame.ShowsAnyOf).DistinctBy(curve => curve.States))
        {
            var turns = new Turns();
            Pixel? last = null;
            for (int point = 0; point < curve.X.Length; point++)
            {
                Validity flags = curve.States.FlagsAt(point);
                if (flags == Validity.None || !frame.Shows(curve, point))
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

    /// <summary>Covers the flagged regions of a map with a lattice of marks.</summary>
    public static IEnumerable<IShape> Over(MapPanel map, Frame frame, ColourBar colours, ChartLegend legend)
    {
        int across = (int)(frame.Area.Width / SpacingOnMap);
        int up = (int)(frame.Area.Height / SpacingOnMap);
        var turns = new Turns();
        for (int j = 0; j < up; j++)
        {
            for (int i = 0; i < across; i++)
            {
                var shares = new Coordinates((i + 0.5) / across, (j + 0.5) / up);
                if (
                    map.Grid.ColumnOf(frame.X.ValueAt(shares.X)) is not { } column
                    || map.Grid.RowOf(frame.Y.ValueAt(shares.Y)) is not { } row
                )
                {
                    continue;
                }

                int point = map.Grid.PointAt(column, row);
                if (map.Flags[point] != Validity.None)
                {
                    Color colour = colours.Of(map.Values[point]).Luminance > Bright ? Colors.Black : Colors.White;
                    yield return new Dot(
                        frame.PixelOf(shares),
                        turns.Next(map.Flags[point], legend),
                        SizeOnMap,
                        colour
                    );
                }
            }
        }
    }

    /// <summary>Chooses among a point's flags the one that has waited longest for a mark.</summary>
    private sealed class Turns
    {
        private readonly int[] _lastTurnOfFlag = new int[FlagNames.All.Count];
        private int _turn;

        public bool HasNew(Validity flags) => Among(flags).Any(index => _lastTurnOfFlag[index] == 0);

        public MarkerShape Next(Validity flags, ChartLegend legend)
        {
            int index = Among(flags).MinBy(each => _lastTurnOfFlag[each]);
            _turn++;
            _lastTurnOfFlag[index] = _turn;
            legend.ExplainMarker(FlagNames.All[index].Name, Palette.Marker(index));
            return Palette.Marker(index);
        }

        private static IEnumerable<int> Among(Validity flags) =>
            Enumerable.Range(0, FlagNames.All.Count).Where(index => flags.HasFlag(FlagNames.All[index].Flag));
    }
}
