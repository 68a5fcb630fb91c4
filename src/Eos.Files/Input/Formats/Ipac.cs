using Eos.Files.Input.Columns;
using Eos.Files.Input.Text;

namespace Eos.Files.Input.Formats;

/// <summary>
/// An IPAC table. Keywords stand behind a backslash. Lines between bars give the names, the types, and perhaps the
/// units and the marks of missing values. The rows have no bars.
/// </summary>
internal static class Ipac
{
    public static Layout? Read(Opening opening)
    {
        Line[] lines = [.. opening.Filled.SkipWhile(line => line.Text.StartsWith('\\'))];
        Line[] head = [.. lines.TakeWhile(line => line.Text.StartsWith('|'))];
        bool hasRowsWithoutBars = lines.Length > head.Length && !lines[head.Length].Text.Contains('|');
        if (head is not [Line names, Line types, ..] || !hasRowsWithoutBars || !Cells(types).All(DataTypes.IsName))
        {
            return null;
        }

        string[] units = head is [_, _, Line unitRow, ..] ? Cells(unitRow) : [];
        FileColumn WithUnit(FileColumn column) => column with { Unit = units.ElementAtOrDefault(column.Index) ?? "" };
        FileColumn[] columns = [.. FileColumn.Of(Cells(names), UsualNames.Of).Select(WithUnit)];
        return new("table in IPAC", opening, names, columns) { LastLineAbove = head[^1].Number, HasOwnNames = false };
    }

    private static string[] Cells(Line line) => line.Text.Trim().Trim('|').Split('|', StringSplitOptions.TrimEntries);
}
