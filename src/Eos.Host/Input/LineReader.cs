using System.IO.Compression;
using Eos.Common.Text;
using Eos.Host.Setup;

namespace Eos.Host.Input;

/// <summary>The lines of a file or of standard input, gzipped or not, without a string for each.</summary>
internal sealed class LineReader : IDisposable
{
    private readonly StreamReader _text;
    private char[] _buffer = new char[1 << 16];
    private int _start,
        _end;
    private bool _afterReturn;

    // Without this, a gzip file that was cut short reads as if it were whole.
    static LineReader() => AppContext.SetSwitch("System.IO.Compression.UseStrictValidation", true);

    public LineReader(Stream raw, string name)
    {
        Name = name;
        var peeked = new PeekedStream(raw);
        string? binary = peeked.Start switch
        {
            [0x89, (byte)'H', (byte)'D', (byte)'F', ..] => "an HDF5 file",
            [(byte)'P', (byte)'K', 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..] => "a workbook or a zip archive",
            [0xFD, (byte)'7', (byte)'z', ..]
            or [0x28, 0xB5, 0x2F, 0xFD, ..]
            or [(byte)'B', (byte)'Z', (byte)'h', _, (byte)'1', ..] => "compressed, but not by gzip",
            _ => null,
        };
        _text = binary is not null
            ? throw new EosInputException(
                $"{name} is {binary}; the input must be a text table, such as CSV, or its gzip"
            )
            : Guarded(() =>
                TextFiles.Decode(
                    peeked.Start is [0x1F, 0x8B, ..] ? new GZipStream(peeked, CompressionMode.Decompress) : peeked
                )
            );
    }

    public string Name { get; }

    /// <summary>The number of the line last read, from 1.</summary>
    public long Number { get; private set; }

    /// <summary>The line stays valid until the next call.</summary>
    public bool TryRead(out ReadOnlySpan<char> line)
    {
        while (true)
        {
            if (_afterReturn && _start < _end)
            {
                (_start, _afterReturn) = (_start + (_buffer[_start] == '\n' ? 1 : 0), false);
            }

            int length = _buffer.AsSpan(_start.._end).IndexOfAny('\n', '\r');
            if (length < 0 && Refill())
            {
                continue;
            }

            bool last = length < 0;
            line = _buffer.AsSpan(_start, last ? _end - _start : length);
            (_afterReturn, _start) = last ? (false, _end) : (_buffer[_start + length] == '\r', _start + length + 1);
            Number++;
            return !last || line.Length > 0;
        }
    }

    public void Dispose() => _text.Dispose();

    private bool Refill()
    {
        int pending = _end - _start;
        if (pending > HostLimits.LineLength)
        {
            throw new EosInputException(
                $"{Name}:{Number + 1}: the line is longer than the limit of {HostLimits.LineLength} characters"
            );
        }

        char[] target = pending == _buffer.Length ? new char[2 * pending] : _buffer;
        Array.Copy(_buffer, _start, target, 0, pending);
        (_buffer, _start) = (target, 0);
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
