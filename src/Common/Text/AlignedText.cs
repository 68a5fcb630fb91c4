namespace Eos.Common.Text;

/// <summary>Rows of cells in aligned columns.</summary>
internal static class AlignedText
{
    public static string[] Lines(IEnumerable<string[]> cells, string indent = "")
    {
        string[][] rows = [.. cells.Select(row => row.Select(Wording.Printable).ToArray())];

        // A row's last cell has nothing after it to align, so it widens no column.
        int Width(int column) => rows.Max(row => column < row.Length - 1 ? row[column].Length : 0);

        string Line(string[] row)
        {
            IEnumerable<string> padded = row.Select((cell, column) => cell.PadRight(Width(column)));
            return (indent + string.Join("  ", padded)).TrimEnd();
        }

        return Array.ConvertAll(rows, Line);
    }
}
