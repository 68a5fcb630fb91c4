using System.Buffers;
using Eos.Common.Text;
using Eos.Tables;

namespace Eos.Files.Writers;

/// <summary>Comma-separated values, under the provenance as comments.</summary>
internal sealed class CsvWriter(Stream stream, TableLayout layout, int threads) : RowWriter(stream, layout, threads)
{
    protected override string Head(string provenance)
    {
        string names = string.Join(',', Columns.Select(column => Escape(column.Name)));
        return $"{AsComment(provenance)}{names}\n";
    }

    protected override void WriteRow(ArrayBufferWriter<byte> text, Cells[] block, int row, bool isFirst)
    {
        for (int c = 0; c < block.Length; c++)
        {
            Column column = Columns[c];
            switch (column.Kind)
            {
                case ColumnKind.Number:
                    Append(text, block[c].Numbers[row]);
                    break;
                case ColumnKind.Text:
                    AppendWords(text, Escape(block[c].Texts[row]));
                    break;
                default:
                    AppendWords(text, column.Word(block[c].Numbers[row]) ?? "NaN");
                    break;
            }

            text.GetSpan(1)[0] = c < block.Length - 1 ? (byte)',' : (byte)'\n';
            text.Advance(1);
        }
    }

    private static string Escape(string text)
    {
        if (IsNumber(text, out _))
        {
            return text;
        }

        // Some spreadsheets split lines at semicolons, so each part may become a cell.
        string inert = string.Join(';', Wording.Printable(text).Split(';').Select(Inert));
        if (!inert.AsSpan().ContainsAny(",\"#;"))
        {
            return inert;
        }

        return $"\"{inert.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";
    }

    /// <summary>An apostrophe keeps a spreadsheet from running text as a formula.</summary>
    private static string Inert(string cell) =>
        cell.TrimStart(' ', '"') is ['=' or '+' or '-' or '@', ..] ? $"'{cell}" : cell;

    private void AppendWords(ArrayBufferWriter<byte> text, string cell)
    {
        // Readers skip an empty line.
        bool wouldBeEmptyLine = cell == "" && Columns.Length == 1;
        Append(text, wouldBeEmptyLine ? "\"\"" : cell);
    }
}
