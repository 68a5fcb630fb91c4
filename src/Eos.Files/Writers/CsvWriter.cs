using System.Buffers;
using System.Runtime.CompilerServices;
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

    // Vectors of this kind are not compiled ahead, and unoptimised they would hold up the first part of a run.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override void WriteRow(ArrayBufferWriter<byte> text, in BlockRow row)
    {
        // Numbers go into room that is taken once for all of them. Words have no greatest length, and take their own.
        Column[] columns = Columns;
        int mostLength = columns.Length * ExactNumber.Room;
        Span<byte> room = text.GetSpan(mostLength);
        int length = 0;
        for (int c = 0; c < columns.Length; c++)
        {
            if (columns[c].Kind == ColumnKind.Number)
            {
                length += row.WriteNumber(c, room[length..]);
            }
            else
            {
                text.Advance(length);
                AppendWords(text, WordsOf(row, c));
                room = text.GetSpan(mostLength);
                length = 0;
            }

            room[length++] = (byte)',';
        }

        room[length - 1] = (byte)'\n';
        text.Advance(length);
    }

    private string WordsOf(in BlockRow row, int column) =>
        Columns[column].Kind == ColumnKind.Text
            ? Escape(row.Text(column))
            : Columns[column].Word(row.Number(column)) ?? "NaN";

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
