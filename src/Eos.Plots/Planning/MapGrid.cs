using Eos.Points;

namespace Eos.Plots.Planning;

/// <summary>The two axes of a map. A table's rows run up each column of the map in turn.</summary>
internal sealed record MapGrid(Axis Across, Axis Up)
{
    public int Columns => (int)Across.Count;

    public int Rows => (int)Up.Count;

    /// <summary>The table's row for a cell of the map.</summary>
    public int PointAt(int column, int row) => column * Rows + row;

    /// <summary>A column of the table as [column, row] of the map.</summary>
    public double[,] Arrange(double[] values)
    {
        double[,] cells = new double[Columns, Rows];
        Buffer.BlockCopy(values, 0, cells, 0, values.Length * sizeof(double));
        return cells;
    }
}
