using System.Buffers;
using Eos.Common.Text;
using Eos.Tables;

namespace Eos.Host.Output;

/// <summary>Aligned columns of seven digits, for reading.</summary>
internal sealed class AlignedWriter(Stream stream, TableLayout layout, int threads, bool withProvenance)
    : RowWriter(stream, layout, threads)
{
    protected override string Head(string provenance) =>
        (withProvenance ? AsComment(provenance) : "")
        + Line(c => Wording.Printable(Columns[c].Name))
        + (
            Columns.Any(column => column.Unit != "")
                ? Line(c => $"[{(Columns[c].Unit == "" ? "-" : Columns[c].Unit)}]")
                : ""
        );

    protected override void WriteRow(ArrayBufferWriter<byte> text, Cells[] block, int row, bool isFirst) =>
        Append(
            text,
            Line(c =>
                Columns[c].Kind switch
                {
                    ColumnKind.Number => NumberText.Brief(block[c].Numbers.Span[row], 7),
                    ColumnKind.Text => Wording.Printable(block[c].Texts![row]),
                    _ => Columns[c].Word(block[c].Numbers.Span[row]) ?? "NaN",
                }
            )
        );

    private string Line(Func<int, string> cell) =>
        string.Join(
            "  ",
            Columns.Select(
                (column, c) =>
                    (cell(c) is "" ? "-" : cell(c)).PadLeft(
                        Math.Max(column.Name.Length, column.Kind is ColumnKind.Phase or ColumnKind.Flags ? 6 : 13)
                    )
            )
        ) + "\n";
}
