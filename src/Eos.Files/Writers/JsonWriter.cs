using System.Buffers;
using System.Text.Encodings.Web;
using System.Text.Json;
using Eos.Tables;

namespace Eos.Files.Writers;

/// <summary>One JSON object: the provenance, the units, and the rows.</summary>
internal sealed class JsonWriter(Stream stream, TableLayout layout, int threads) : RowWriter(stream, layout, threads)
{
    /// <summary>For each column, all that stands before its value in a row.</summary>
    private readonly string[] _keys = [.. layout.Columns.Select(KeyOf)];

    private readonly bool[] _holdsWords = new bool[layout.Columns.Length];

    protected override string Tail => "\n]\n}\n";

    /// <summary>Among names, 1.10 is a name too.</summary>
    protected override void Survey(Cells[] block, int count)
    {
        for (int c = 0; c < block.Length; c++)
        {
            _holdsWords[c] = Columns[c].Kind == ColumnKind.Text && block[c].Texts.Take(count).Any(Identifiers.IsWord);
        }
    }

    protected override string Head(string provenance)
    {
        string units = string.Concat(Columns.Zip(_keys, (column, key) => key + Quote(column.Unit)));
        return $"{{\n\"{Provenance.Key}\": {Quote(provenance)},\n\"units\": {units}}},\n\"rows\": [";
    }

    protected override void WriteRow(ArrayBufferWriter<byte> text, in BlockRow row)
    {
        Append(text, row.IsFirst ? "\n" : ",\n");
        for (int c = 0; c < Columns.Length; c++)
        {
            Append(text, _keys[c]);
            if (_holdsWords[c])
            {
                Append(text, Quote(row.Text(c)));
            }
            else if (Columns[c].Kind == ColumnKind.Text)
            {
                AppendText(text, row.Text(c));
            }
            else if (Columns[c].Kind == ColumnKind.Number && double.IsFinite(row.Number(c)))
            {
                text.Advance(row.WriteNumber(c, text.GetSpan(ExactNumber.Room)));
            }
            else
            {
                AppendWord(text, Columns[c], row.Number(c));
            }
        }

        Append(text, "}");
    }

    private static string KeyOf(Column column, int index)
    {
        string opening = index == 0 ? "{" : ", ";
        return $"{opening}{Quote(column.Name)}: ";
    }

    private static void AppendText(ArrayBufferWriter<byte> text, string cell)
    {
        if (IsNumber(cell, out double value) && !Identifiers.WouldChangeAsNumber(cell))
        {
            Append(text, value);
        }
        else
        {
            Append(text, Quote(cell));
        }
    }

    private static void AppendWord(ArrayBufferWriter<byte> text, Column column, double value)
    {
        string word = value switch
        {
            double.NaN => "null",
            double.PositiveInfinity => "\"Infinity\"",
            double.NegativeInfinity => "\"-Infinity\"",
            _ => $"\"{column.Word(value)}\"",
        };
        Append(text, word);
    }

    private static string Quote(string text)
    {
        byte[] bytes = Utf8Text.Encoding.GetBytes(text);
        return $"\"{JsonEncodedText.Encode(bytes, JavaScriptEncoder.UnsafeRelaxedJsonEscaping)}\"";
    }
}
