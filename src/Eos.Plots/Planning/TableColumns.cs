using Eos.Common.Config;
using Eos.Common.Text;
using Eos.Tables;

namespace Eos.Plots.Planning;

/// <summary>Finds columns in a table that was computed whole, as those of phase equilibria are.</summary>
internal static class TableColumns
{
    public static bool Has(this ResultTable table, string name) =>
        table.Columns.Any(column => column.Name == name && column.Kind != ColumnKind.Text);

    /// <summary>The column of numbers that the user named. An error lists the other names that would do, too.</summary>
    public static Column Find(this ResultTable table, ConfigNode written, params IEnumerable<string> otherNames)
    {
        Column[] numbers = [.. table.Columns.Where(column => column.Kind == ColumnKind.Number)];
        string[] names = [.. numbers.Select(column => column.Name)];
        string name = Wording.InAnyCase(written.Text, names)
            ?? throw written.Error(Wording.Unknown("column", written.Text, names.Union(otherNames)));
        return numbers.First(column => column.Name == name);
    }
}
