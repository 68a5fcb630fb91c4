using System.Buffers;
using Eos.Common.Text;
using Eos.Tables;

namespace Eos.Files.Writers;

/// <summary>Aligned columns of seven digits, for reading.</summary>
internal sealed class AlignedWriter(Stream stream, TableLayout layout, int threads, bool withProvenance)
    : RowWriter(stream, layout, threads)
{
    private const int Digits = 7;

    // As wide as "-1.234567e-10" and "liquid".
    private const int NumberWidth = 13;
    private const int WordWidth = 6;

    protected override string Head(string provenance)
    {
        string head = withProvenance ? AsComment(provenance) : "";
        head += Line(Columns.Select(column => Wording.Printable(column.Name)));
        if (Columns.Any(column => column.Unit != ""))
        {
            head += Line(Columns.Select(column => $"[{OrDash(column.Unit)}]"));
        }

        return head;
    }

    protected override void WriteRow(ArrayBufferWriter<byte> text, Cells[] block, int row, bool isFirst)
    {
        IEnumerable<string> cells = Columns.Select((column, c) => ReadableCell.Of(column, block[c], row, Digits));
        Append(text, Line(cells));
    }

    private static string OrDash(string text) => text == "" ? "-" : text;

    private static string Pad(string cell, Column column)
    {
        int width = column.Kind is ColumnKind.Phase or ColumnKind.Flags ? WordWidth : NumberWidth;
        return OrDash(cell).PadLeft(Math.Max(column.Name.Length, width));
    }

    private string Line(IEnumerable<string> cells) => string.Join("  ", cells.Zip(Columns, Pad)) + "\n";
}
