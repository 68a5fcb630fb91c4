using System.Text;
using Eos.Common.Text;
using Eos.Tables;

namespace Eos.Files.Writers;

/// <summary>A table for a person at a terminal: few digits, columns as narrow as they can be, no provenance.</summary>
internal sealed class ScreenWriter(Stream stream, Column[] columns) : ITableWriter
{
    private const int Digits = 6;

    private int[] _widths = new int[columns.Length];

    public void Write(Cells[] block, int count)
    {
        string[][] head = Head();
        string[][] rows = [.. Enumerable.Range(0, count).Select(row => Row(block, row))];
        int[] widths = [.. _widths.Select((width, c) => Math.Max(width, head.Concat(rows).Max(row => row[c].Length)))];

        // A later block that needs wider columns gets a head of its own.
        bool needsHead = !widths.SequenceEqual(_widths);
        _widths = widths;
        var text = new StringBuilder();
        foreach (string[] row in needsHead ? head.Concat(rows) : rows)
        {
            text.Append(string.Join("  ", row.Select(Pad)).TrimEnd()).Append('\n');
        }

        stream.Write(Utf8Text.Encoding.GetBytes(text.ToString()));
    }

    public void Finish() { }

    public void Dispose() { }

    private string[][] Head()
    {
        string[] names = [.. columns.Select(column => Wording.Printable(column.Name))];
        string[] units = [.. columns.Select(column => column.Unit == "" ? "" : $"[{column.Unit}]")];
        return units.All(unit => unit == "") ? [names] : [names, units];
    }

    private string[] Row(Cells[] block, int row) =>
        [.. columns.Select((column, c) => ReadableCell.Of(column, block[c], row, Digits))];

    private string Pad(string cell, int c) =>
        columns[c].Kind == ColumnKind.Number ? cell.PadLeft(_widths[c]) : cell.PadRight(_widths[c]);
}
