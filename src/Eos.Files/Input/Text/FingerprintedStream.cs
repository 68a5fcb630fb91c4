using System.IO.Hashing;
using Eos.Platform;

namespace Eos.Files.Input.Text;

/// <summary>An input that is hashed as it is read.</summary>
internal sealed class FingerprintedStream : SequentialStream
{
    private const int BufferSize = 1 << 16;

    private readonly Stream _inner;
    private readonly string _name;
    private readonly XxHash128 _hash = new();
    private long _bytesRead;
    private bool _ended;

    public FingerprintedStream(Stream inner, string name)
    {
        _inner = inner;
        _name = name;

        // A result starts with its provenance, so a file is hashed ahead too. An endless device has the length 0.
        if (inner.CanSeek && inner.Length > 0)
        {
            long start = inner.Position;
            ReadToEnd();
            inner.Position = start;
            _hash.Reset();
            _bytesRead = 0;
            _ended = false;
        }
    }

    /// <summary>Known at once for a file, and at its end for a pipe.</summary>
    public Fingerprint? Fingerprint { get; private set; }

    /// <summary>The share read so far, where the size is known.</summary>
    public double? Share => Fingerprint is { Size: > 0 } ? (double)_bytesRead / Fingerprint.Size : null;

    public override bool CanRead => true;

    public override int Read(Span<byte> buffer)
    {
        if (_ended || buffer.IsEmpty)
        {
            return 0;
        }

        // A file that grows, as the history of a running simulation does, is read as far as it was hashed.
        long left = Fingerprint is null ? long.MaxValue : Fingerprint.Size - _bytesRead;
        int count = left == 0 ? 0 : _inner.Read(buffer[..(int)Math.Min(buffer.Length, left)]);
        _hash.Append(buffer[..count]);
        _bytesRead += count;
        if (count == 0)
        {
            End();
        }

        return count;
    }

    /// <summary>Hashes whatever follows the rows.</summary>
    public void ReadToEnd() => CopyTo(Null, BufferSize);

    protected override void Dispose(bool disposing)
    {
        _inner.Dispose();
        base.Dispose(disposing);
    }

    private void End()
    {
        var found = Fingerprint.Of(_bytesRead, _hash);
        if (Fingerprint is not null && Fingerprint != found)
        {
            throw new EosInputException($"{_name} changed while it was read; run again once it is complete");
        }

        Fingerprint = found;
        _ended = true;
    }
}
