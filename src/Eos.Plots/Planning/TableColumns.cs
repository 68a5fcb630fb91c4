using Eos.Common.Config;
using Eos.Tables;

namespace Eos.Plots.Planning;

/// <summary>Finds columns in a table that was computed whole, as those of phase equilibria are.</summary>
internal static class TableColumns
{
    public static bool Has(this ResultTable table, string name) =>
        table.Columns.Any(column => column.Name == name && column.Kind != ColumnKind.Text);

    /// <summary>The column of numbers that the user named.</summary>
    public static Column Find(this ResultTable table, ConfigNode written)
    {
        Column[] numbers = [.. table.Columns.Where(column => column.Kind == ColumnKind.Number)];
        string name = written.OneOf("column", numbers.Select(column => column.Name));
        return numbers.First(column => column.Name == name);
    }
}
