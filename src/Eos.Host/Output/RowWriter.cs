using System.Buffers;
using System.Globalization;

namespace Eos.Host;

/// <summary>A format with a line of text for each row. Printing digits costs far more than the physics, so rows are formatted on all threads.</summary>
internal abstract class RowWriter(Stream stream, TableLayout layout, int threads) : ITableWriter
{
    private const int RowsPerPart = 512;

    private readonly List<ArrayBufferWriter<byte>> _parts = [];
    private long _rows;

    protected Column[] Columns { get; } = layout.Columns;

    protected TableLayout Layout => layout;

    protected abstract string Head { get; }

    protected virtual string Tail => "";

    protected string ProvenanceComment => string.Concat(layout.Provenance.TrimEnd().Split('\n').Select(line => $"# {line}\n"));

    // The head waits for the first rows, so that a run which fails at once prints nothing.
    public void Write(Cells[] block, int count)
    {
        if (_rows == 0)
        {
            stream.Write(Terminal.Utf8.GetBytes(Head));
        }

        int parts = (count + RowsPerPart - 1) / RowsPerPart;
        _parts.AddRange(Enumerable.Range(0, Math.Max(parts - _parts.Count, 0)).Select(_ => new ArrayBufferWriter<byte>()));
        Workers.ForEachChunk(count, threads, (start, end) =>
        {
            ArrayBufferWriter<byte> text = _parts[start / RowsPerPart];
            text.ResetWrittenCount();
            for (int row = start; row < end; row++)
            {
                WriteRow(text, block, row, isFirst: _rows + row == 0);
            }
        }, RowsPerPart);
        _parts[..parts].ForEach(text => stream.Write(text.WrittenSpan));
        _rows += count;
    }

    public void Finish() => stream.Write(Terminal.Utf8.GetBytes(Tail));

    public void Dispose()
    {
    }

    protected abstract void WriteRow(ArrayBufferWriter<byte> text, Cells[] block, int row, bool isFirst);

    protected static void Append(ArrayBufferWriter<byte> text, string value) => text.Advance(Terminal.Utf8.GetBytes(value, text.GetSpan(3 * value.Length + 1)));

    /// <summary>The fewest digits that read back to the same double.</summary>
    protected static void Append(ArrayBufferWriter<byte> text, double value)
    {
        value.TryFormat(text.GetSpan(32), out int length, default, CultureInfo.InvariantCulture);
        text.Advance(length);
    }

    protected static bool IsNumber(string text, out double value) => double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out value) && double.IsFinite(value);
}
