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
    private int[] _exactColumns = [];
    private bool _hasHead;
    private long _rows;
    private int? _reservedHeadLength;

    protected Column[] Columns { get; } = layout.Columns;

    protected virtual string Tail => "";

    /// <summary>Whether it writes numbers through <see cref="BlockRow.WriteNumber"/>.</summary>
    protected virtual bool WritesExactNumbers => true;

    public void Write(Cells[] block, int count)
    {
        // The head waits for the first rows, so that a run which fails at once prints nothing.
        if (!_hasHead)
        {
            _exactColumns = [.. Enumerable.Range(0, Columns.Length).Where(IsExact)];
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

    protected abstract void WriteRow(ArrayBufferWriter<byte> text, in BlockRow row);

    protected static void Append(ArrayBufferWriter<byte> text, string value) =>
        text.Advance(Utf8Text.Encoding.GetBytes(value, text.GetSpan(MostBytesPerCharacter * value.Length + 1)));

    /// <summary>The fewest digits that read back to the same double.</summary>
    protected static void Append(ArrayBufferWriter<byte> text, double value) =>
        text.Advance(ExactNumber.WriteSlowly(value, text.GetSpan(ExactNumber.Room)));

    protected static bool IsNumber(string text, out double value) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out value) && double.IsFinite(value);

    private bool IsExact(int column) => WritesExactNumbers && Columns[column].Kind == ColumnKind.Number;

    private void FormatPart(Cells[] block, int start, int end)
    {
        ArrayBufferWriter<byte> text = _parts[start / RowsPerPart];
        text.ResetWrittenCount();
        ShortestDecimal[] decimals = ArrayPool<ShortestDecimal>.Shared.Rent(block.Length);
        for (int first = start; first < end; first += ShortestDecimal.Lanes)
        {
            int rows = Math.Min(ShortestDecimal.Lanes, end - first);
            FindDecimals(block, first, rows, decimals);
            for (int lane = 0; lane < rows; lane++)
            {
                WriteRow(text, new(block, first + lane, isFirst: _rows + first + lane == 0, decimals, lane));
            }
        }

        ArrayPool<ShortestDecimal>.Shared.Return(decimals);
    }

    private void FindDecimals(Cells[] block, int first, int rows, ShortestDecimal[] decimals)
    {
        foreach (int c in _exactColumns)
        {
            decimals[c].Find(block[c].Numbers.AsSpan(first, rows));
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
