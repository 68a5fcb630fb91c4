using System.Buffers;
using Eos.Common.Text;
using Eos.Tables;

namespace Eos.Host.Output;

internal sealed class CsvWriter(Stream stream, TableLayout layout, int threads) : RowWriter(stream, layout, threads)
{
    protected override string Head(string provenance) =>
        $"{AsComment(provenance)}{string.Join(',', Columns.Select(column => Escape(column.Name)))}\n";

    protected override void WriteRow(ArrayBufferWriter<byte> text, Cells[] block, int row, bool isFirst)
    {
        for (int c = 0; c < block.Length; c++)
        {
            if (Columns[c].Kind == ColumnKind.Number)
            {
                Append(text, block[c].Numbers.Span[row]);
            }
            else
            {
                string cell = block[c].Texts is { } texts
                    ? Escape(texts[row])
                    : Columns[c].Word(block[c].Numbers.Span[row]) ?? "NaN";

                // Readers skip an empty line.
                Append(text, cell == "" && block.Length == 1 ? "\"\"" : cell);
            }

            text.GetSpan(1)[0] = c < block.Length - 1 ? (byte)',' : (byte)'\n';
            text.Advance(1);
        }
    }

    /// <summary>An apostrophe keeps a spreadsheet from running text as a formula, also one that splits lines at semicolons.</summary>
    private static string Escape(string text)
    {
        if (IsNumber(text, out _))
        {
            return text;
        }

        string inert = string.Join(
            ';',
            Wording
                .Printable(text)
                .Split(';')
                .Select(part => part.TrimStart(' ', '"') is ['=' or '+' or '-' or '@', ..] ? $"'{part}" : part)
        );
        return inert.AsSpan().ContainsAny(",\"#;")
            ? $"\"{inert.Replace("\"", "\"\"", StringComparison.Ordinal)}\""
            : inert;
    }
}
