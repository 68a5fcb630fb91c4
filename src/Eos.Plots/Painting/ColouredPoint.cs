using Eos.Plots.Charts;

namespace Eos.Plots.Painting;

/// <summary>A point in view, as its colour bar sees it.</summary>
internal readonly record struct ColouredPoint(double Value, Validity Flags)
{
    public bool IsFlagged => Flags != Validity.None;

    public static IEnumerable<ColouredPoint> Of(MapPanel map, AxisScale x) =>
        from column in Enumerable.Range(0, map.Grid.Columns)
        where x.Contains(map.Grid.Across[column])
        from row in Enumerable.Range(0, map.Grid.Rows)
        let point = map.Grid.PointAt(column, row)
        select new ColouredPoint(map.Values[point], map.Flags[point]);
}
