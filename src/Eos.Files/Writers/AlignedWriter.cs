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

    private readonly int[] _widths = [.. layout.Columns.Select(LeastWidth)];

    protected override bool WritesExactNumbers => false;

    /// <summary>A column of words is as wide as its longest among the first rows.</summary>
    protected override void Survey(Cells[] block, int count)
    {
        foreach ((int c, Column column) in Columns.Index().Where(each => each.Item.Kind != ColumnKind.Number))
        {
            for (int row = 0; row < count; row++)
            {
                _widths[c] = Math.Max(_widths[c], ReadableCell.Of(column, block[c], row, Digits).Length);
            }
        }
    }

    protected override string Head(string provenance)
    {
        string head = withProvenance ? AsComment(provenance) : "";
        head += Line(Columns.Select(column => Wording.Printable(column.Name)));
        if (Columns.Any(column => column.Unit != ""))
        {
            head += Line(Columns.Select(UnitOf));
        }

        return head;
    }

    protected override void WriteRow(ArrayBufferWriter<byte> text, in BlockRow row)
    {
        Cells[] block = row.Block;
        int index = row.Index;
        IEnumerable<string> cells = Columns.Select((column, c) => ReadableCell.Of(column, block[c], index, Digits));
        Append(text, Line(cells));
    }

    private static string OrDash(string text) => text == "" ? "-" : text;

    private static string UnitOf(Column column) => $"[{OrDash(column.Unit)}]";

    private static int LeastWidth(Column column)
    {
        int ofValues = column.Kind is ColumnKind.Phase or ColumnKind.Flags ? WordWidth : NumberWidth;
        int ofHead = Math.Max(Wording.Printable(column.Name).Length, UnitOf(column).Length);
        return Math.Max(ofValues, ofHead);
    }

    private string Line(IEnumerable<string> cells) =>
        string.Join("  ", cells.Zip(_widths, (cell, width) => OrDash(cell).PadLeft(width))) + "\n";
}
