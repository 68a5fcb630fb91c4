using System.IO.Compression;
using Eos.Common.Text;

namespace Eos.Files.Input.Text;

/// <summary>The lines of a file or of standard input, gzipped or not, without a string for each.</summary>
internal sealed class LineReader : IDisposable
{
    private const int FirstBufferSize = 1 << 16;

    private readonly StreamReader _text;
    private char[] _buffer = new char[FirstBufferSize];
    private int _start;
    private int _end;
    private bool _afterReturn;

    // Without this, a gzip file that was cut short reads as if it were whole.
    static LineReader() => AppContext.SetSwitch("System.IO.Compression.UseStrictValidation", true);

    public LineReader(Stream raw, string name)
    {
        Name = name;
        var peeked = new PeekedStream(raw);
        if (Signatures.UnreadableKind(peeked.Start) is { } kind)
        {
            throw new EosInputException($"{name} is {kind}; the input must be a text table, such as CSV, or its gzip");
        }

        Stream plain = Signatures.IsGzip(peeked.Start) ? new GZipStream(peeked, CompressionMode.Decompress) : peeked;
        _text = Guarded(() => TextFiles.Decode(plain));
    }

    public string Name { get; }

    /// <summary>The number of the line last read, from 1.</summary>
    public long Number { get; private set; }

    /// <summary>The line stays valid until the next call.</summary>
    public bool TryRead(out ReadOnlySpan<char> line)
    {
        int length;
        do
        {
            SkipFeedAfterReturn();
            length = _buffer.AsSpan(_start.._end).IndexOfAny('\n', '\r');
        } while (length < 0 && Refill());

        Number++;
        if (length < 0)
        {
            // The last line need not be ended.
            line = _buffer.AsSpan(_start.._end);
            _start = _end;
            _afterReturn = false;
            return line.Length > 0;
        }

        line = _buffer.AsSpan(_start, length);
        _afterReturn = _buffer[_start + length] == '\r';
        _start += length + 1;
        return true;
    }

    public void Dispose() => _text.Dispose();

    /// <summary>A return and a line feed end one line, even where a refill comes between them.</summary>
    private void SkipFeedAfterReturn()
    {
        if (!_afterReturn || _start == _end)
        {
            return;
        }

        _afterReturn = false;
        if (_buffer[_start] == '\n')
        {
            _start++;
        }
    }

    private bool Refill()
    {
        int pending = _end - _start;
        if (pending > InputLimits.LineLength)
        {
            throw new EosInputException(
                $"{Name}:{Number + 1}: the line is longer than the limit of {InputLimits.LineLength} characters"
            );
        }

        char[] target = pending == _buffer.Length ? new char[2 * pending] : _buffer;
        Array.Copy(_buffer, _start, target, 0, pending);
        _buffer = target;
        _start = 0;
        _end = pending + Guarded(() => _text.Read(_buffer.AsSpan(pending)));
        return _end > pending;
    }

    private T Guarded<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (InvalidDataException)
        {
            throw new EosInputException($"{Name}: the gzip data is damaged or cut short, after line {Number}");
        }
    }
}
