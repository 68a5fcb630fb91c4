using System.Buffers;
using System.Globalization;
using Eos.Common;
using Eos.Host.Cli;
using Eos.Host.Input;
using Eos.Tables;

namespace Eos.Host.Output;

/// <summary>A format with a line of text for each row. Printing digits costs far more than the physics, so rows are formatted on all threads.</summary>
internal abstract class RowWriter(Stream stream, TableLayout layout, int threads) : ITableWriter
{
    private const int RowsPerPart = 512;

    private readonly List<ArrayBufferWriter<byte>> _parts = [];
    private long _rows;
    private int? _reservedHeadLength;

    protected Column[] Columns { get; } = layout.Columns;

    protected virtual string Tail => "";

    // The head waits for the first rows, so that a run which fails at once prints nothing.
    public void Write(Cells[] block, int count)
    {
        if (_rows == 0)
        {
            WriteHead();
        }

        int parts = (count + RowsPerPart - 1) / RowsPerPart;
        _parts.AddRange(
            Enumerable.Range(0, Math.Max(parts - _parts.Count, 0)).Select(_ => new ArrayBufferWriter<byte>())
        );
        Workers.ForEachChunk(
            count,
            threads,
            (start, end) =>
            {
                ArrayBufferWriter<byte> text = _parts[start / RowsPerPart];
                text.ResetWrittenCount();
                for (int row = start; row < end; row++)
                {
                    WriteRow(text, block, row, isFirst: _rows + row == 0);
                }
            },
            RowsPerPart
        );
        _parts[..parts].ForEach(text => stream.Write(text.WrittenSpan));
        _rows += count;
    }

    public void Finish()
    {
        stream.Write(Terminal.Utf8.GetBytes(Tail));
        if (_reservedHeadLength is int reserved)
        {
            stream.Position = 0;
            stream.Write(PaddedHead(spaces: reserved - PaddedHead(spaces: 0).Length));
        }
    }

    public void Dispose() { }

    protected abstract string Head(string provenance);

    protected static string AsComment(string provenance) =>
        string.Concat(provenance.TrimEnd('\n').Split('\n').Select(line => $"# {line}\n"));

    protected abstract void WriteRow(ArrayBufferWriter<byte> text, Cells[] block, int row, bool isFirst);

    protected static void Append(ArrayBufferWriter<byte> text, string value) =>
        text.Advance(Terminal.Utf8.GetBytes(value, text.GetSpan(3 * value.Length + 1)));

    /// <summary>The fewest digits that read back to the same double.</summary>
    protected static void Append(ArrayBufferWriter<byte> text, double value)
    {
        value.TryFormat(text.GetSpan(32), out int length, default, CultureInfo.InvariantCulture);
        text.Advance(length);
    }

    protected static bool IsNumber(string text, out double value) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out value) && double.IsFinite(value);

    /// <summary>A piped input has its fingerprint only at its end. A file keeps room for it; a stream cannot.</summary>
    private void WriteHead()
    {
        if (layout.Provenance.IsComplete || !stream.CanSeek)
        {
            stream.Write(PaddedHead(spaces: 0));
            return;
        }

        _reservedHeadLength = Terminal.Utf8.GetByteCount(Head(layout.Provenance.Text + Fingerprint.Longest.ToYaml()));
        stream.Write(new byte[_reservedHeadLength.Value]);
    }

    /// <summary>The head, with spaces after the last line of its provenance, where YAML ignores them.</summary>
    private byte[] PaddedHead(int spaces) =>
        Terminal.Utf8.GetBytes(Head($"{layout.Provenance.Text.TrimEnd('\n')}{new string(' ', spaces)}\n"));
}
