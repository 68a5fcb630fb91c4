using Eos.Common.Config;
using Eos.Common.Text;
using Eos.Tables;

namespace Eos.Plots.Planning;

/// <summary>Finds columns in a table that was computed whole, as those of phase equilibria are.</summary>
internal static class TableColumns
{
    public static bool Has(this ResultTable table, string name) =>
        table.Columns.Any(column => column.Name == name && column.Kind != ColumnKind.Text);

    /// <summary>The names that <see cref="Find"/> knows.</summary>
    public static string[] NamesOfNumbers(this ResultTable table) =>
        [.. from column in table.Columns where column.Kind == ColumnKind.Number select column.Name];

    /// <summary>The column of numbers that the user named. An error lists the other names that would do, too.</summary>
    public static Column Find(this ResultTable table, ConfigNode written, params IEnumerable<string> otherNames)
    {
        string[] names = table.NamesOfNumbers();
        string name = Wording.InAnyCase(written.Text, names)
            ?? throw written.Error(Wording.Unknown("column", written.Text, names.Union(otherNames)));
        return table.Columns.First(column => column.Kind == ColumnKind.Number && column.Name == name);
    }
}
