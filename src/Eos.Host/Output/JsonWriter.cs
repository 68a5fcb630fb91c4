using System.Buffers;
using System.Text.Encodings.Web;
using System.Text.Json;
using Eos.Host.Cli;
using Eos.Tables;

namespace Eos.Host.Output;

internal sealed class JsonWriter(Stream stream, TableLayout layout, int threads) : RowWriter(stream, layout, threads)
{
    private readonly string[] _keys =
    [
        .. layout.Columns.Select((column, c) => $"{(c == 0 ? "{" : ", ")}{Quote(column.Name)}: "),
    ];

    protected override string Tail => "\n]\n}\n";

    protected override string Head(string provenance)
    {
        string units = string.Concat(Columns.Zip(_keys, (column, key) => key + Quote(column.Unit)));
        return $"{{\n\"{Provenance.Key}\": {Quote(provenance)},\n\"units\": {units}}},\n\"rows\": [";
    }

    protected override void WriteRow(ArrayBufferWriter<byte> text, Cells[] block, int row, bool isFirst)
    {
        Append(text, isFirst ? "\n" : ",\n");
        for (int c = 0; c < block.Length; c++)
        {
            Append(text, _keys[c]);
            string? word = block[c].Texts?[row];
            double value = word is null ? block[c].Numbers.Span[row] : double.NaN;
            if (
                word is not null
                    ? IsNumber(word, out value)
                    : Columns[c].Kind == ColumnKind.Number && double.IsFinite(value)
            )
            {
                Append(text, value);
            }
            else
            {
                Append(
                    text,
                    word is not null ? Quote(word)
                        : double.IsNaN(value) ? "null"
                        : double.IsInfinity(value) ? (value < 0 ? "\"-Infinity\"" : "\"Infinity\"")
                        : $"\"{Columns[c].Word(value)}\""
                );
            }
        }

        Append(text, "}");
    }

    private static string Quote(string text) =>
        $"\"{JsonEncodedText.Encode(Terminal.Utf8.GetBytes(text), JavaScriptEncoder.UnsafeRelaxedJsonEscaping)}\"";
}
