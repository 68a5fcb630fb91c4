using Eos.Plots.Charts;
using ScottPlot;

namespace Eos.Plots.Painting;

/// <summary>A panel of colours whose points may be flagged. Places are in shares of the frame's area.</summary>
/// <param name="Frame">Where it is on the page.</param>
/// <param name="Flags">The flags of each point.</param>
/// <param name="Places">The points that are in view.</param>
/// <param name="PointAt">The point that a place belongs to, if any.</param>
/// <param name="ColourOf">The colour at a point.</param>
internal sealed record FlaggedArea(
    Frame Frame,
    Validity[] Flags,
    IEnumerable<(Coordinates Shares, int Point)> Places,
    Func<Coordinates, int?> PointAt,
    Func<int, Color> ColourOf
)
{
    public static FlaggedArea Of(MapPanel map, Frame frame, ColourBar colours)
    {
        MapGrid grid = map.Grid;
        IEnumerable<(Coordinates, int)> places =
            from column in Enumerable.Range(0, grid.Columns)
            let x = grid.Across[column]
            where frame.X.Contains(x)
            from row in Enumerable.Range(0, grid.Rows)
            select (new Coordinates(frame.X.ShareOf(x), frame.Y.ShareOf(grid.Up[row])), grid.PointAt(column, row));

        int? PointAt(Coordinates shares) =>
            grid.ColumnOf(frame.X.ValueAt(shares.X)) is { } column && grid.RowOf(frame.Y.ValueAt(shares.Y)) is { } row
                ? grid.PointAt(column, row)
                : null;

        return new(frame, map.Flags, places, PointAt, point => colours.Of(map.Values[point]));
    }
}
