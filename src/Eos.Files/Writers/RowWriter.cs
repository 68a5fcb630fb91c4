using System.Buffers;
using System.Globalization;
using Eos.Common;
using Eos.Tables;

namespace Eos.Files.Writers;

/// <summary>
/// A format with a line of text for each row. Printing digits costs far more than the physics, so rows are formatted
/// on all threads.
/// </summary>
internal abstract class RowWriter(Stream stream, TableLayout layout, int threads) : ITableWriter
{
    private const int RowsPerPart = 512;
    private const int MostBytesPerCharacter = 3;

    private readonly List<ArrayBufferWriter<byte>> _parts = [];
    private bool _hasHead;
    private long _rows;
    private int? _reservedHeadLength;

    protected Column[] Columns { get; } = layout.Columns;

    protected virtual string Tail => "";

    public void Write(Cells[] block, int count)
    {
        // The head waits for the first rows, so that a run which fails at once prints nothing.
        if (!_hasHead)
        {
            Survey(block, count);
            WriteHead();
            _hasHead = true;
        }

        int parts = (count + RowsPerPart - 1) / RowsPerPart;
        while (_parts.Count < parts)
        {
            _parts.Add(new());
        }

        Workers.ForEachChunk(count, threads, (start, end) => FormatPart(block, start, end), RowsPerPart);
        for (int part = 0; part < parts; part++)
        {
            stream.Write(_parts[part].WrittenSpan);
        }

        _rows += count;
    }

    public void Finish()
    {
        stream.Write(Utf8Text.Encoding.GetBytes(Tail));
        if (_reservedHeadLength is int reserved)
        {
            stream.Position = 0;
            stream.Write(PaddedHead(spaces: reserved - PaddedHead(spaces: 0).Length));
        }
    }

    public void Dispose() { }

    /// <summary>Looks at the first rows before any is written.</summary>
    protected virtual void Survey(Cells[] block, int count) { }

    protected abstract string Head(string provenance);

    protected static string AsComment(string provenance) =>
        string.Concat(provenance.TrimEnd('\n').Split('\n').Select(line => $"# {line}\n"));

    protected abstract void WriteRow(ArrayBufferWriter<byte> text, Cells[] block, int row, bool isFirst);

    protected static void Append(ArrayBufferWriter<byte> text, string value) =>
        text.Advance(Utf8Text.Encoding.GetBytes(value, text.GetSpan(MostBytesPerCharacter * value.Length + 1)));

    /// <summary>The fewest digits that read back to the same double.</summary>
    protected static void Append(ArrayBufferWriter<byte> text, double value) =>
        text.Advance(ExactNumber.Write(value, text.GetSpan(ExactNumber.Room)));

    protected static bool IsNumber(string text, out double value) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out value) && double.IsFinite(value);

    private void FormatPart(Cells[] block, int start, int end)
    {
        ArrayBufferWriter<byte> text = _parts[start / RowsPerPart];
        text.ResetWrittenCount();
        for (int row = start; row < end; row++)
        {
            WriteRow(text, block, row, isFirst: _rows + row == 0);
        }
    }

    /// <summary>A piped input has its fingerprint only at its end. A file keeps room for it; a stream cannot.</summary>
    private void WriteHead()
    {
        if (layout.Provenance.IsComplete || !stream.CanSeek)
        {
            stream.Write(PaddedHead(spaces: 0));
            return;
        }

        string longestHead = Head(layout.Provenance.Text + Fingerprint.Longest.ToYaml());
        _reservedHeadLength = Utf8Text.Encoding.GetByteCount(longestHead);
        stream.Write(new byte[_reservedHeadLength.Value]);
    }

    /// <summary>The head, with spaces after the last line of its provenance, where YAML ignores them.</summary>
    private byte[] PaddedHead(int spaces)
    {
        string provenance = layout.Provenance.Text.TrimEnd('\n') + new string(' ', spaces) + "\n";
        return Utf8Text.Encoding.GetBytes(Head(provenance));
    }
}
