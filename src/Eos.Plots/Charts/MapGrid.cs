using Eos.Points;

namespace Eos.Plots.Charts;

/// <summary>The two axes of a map, each one range. A table's rows run up each column in turn.</summary>
internal sealed record MapGrid(Axis Across, Axis Up)
{
    public int Columns => (int)Across.Count;

    public int Rows => (int)Up.Count;

    /// <summary>The least and the greatest value of an axis, which may run either way.</summary>
    public static (double Low, double High) EndsOf(Axis axis)
    {
        double first = axis[0];
        double last = axis[axis.Count - 1];
        return (Math.Min(first, last), Math.Max(first, last));
    }

    /// <summary>Where the cells of a value and of the one before it meet.</summary>
    public static double EdgeBefore(Axis axis, int index) =>
        axis.IsOneLinearRange ? (axis[index - 1] + axis[index]) / 2 : Math.Sqrt(axis[index - 1] * axis[index]);

    /// <summary>The table's row for a cell of the map.</summary>
    public int PointAt(int column, int row) => column * Rows + row;

    /// <summary>The column whose cell holds this value; null outside the grid.</summary>
    public int? ColumnOf(double value) => Nearest(Across, value);

    public int? RowOf(double value) => Nearest(Up, value);

    private static int? Nearest(Axis axis, double value)
    {
        double first = axis[0];
        double last = axis[axis.Count - 1];
        double share = axis.IsOneLinearRange
            ? (value - first) / (last - first)
            : Math.Log(value / first) / Math.Log(last / first);
        return share is >= 0 and <= 1 ? (int)Math.Round(share * (axis.Count - 1)) : null;
    }
}
