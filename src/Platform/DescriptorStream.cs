using System.Runtime.InteropServices;
using System.Runtime.Versioning;

namespace Eos.Platform;

/// <summary>
/// A descriptor that eos was started with, used as it stands: at the position it shares with the rest of a job, and
/// waiting where it is non-blocking. The streams of .NET keep their own position, or hide a closed pipe.
/// </summary>
[UnsupportedOSPlatform("windows")]
internal sealed class DescriptorStream(int descriptor) : SequentialStream
{
    private const int NoTimeLimit = -1;

    private readonly bool _isOpen = Libc.IsInherited(descriptor);

    public override bool CanRead => true;

    public override bool CanWrite => true;

    public override int Read(Span<byte> buffer)
    {
        RequireOpen();
        while (true)
        {
            nint count = Libc.Read(descriptor, buffer, buffer.Length);
            if (count >= 0)
            {
                return (int)count;
            }

            WaitOrThrow(Libc.Readable);
        }
    }

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        while (!buffer.IsEmpty)
        {
            RequireOpen();
            nint count = Libc.Write(descriptor, buffer, buffer.Length);
            if (count >= 0)
            {
                buffer = buffer[(int)count..];
            }
            else
            {
                WaitOrThrow(Libc.Writable);
            }
        }
    }

    public override void Flush()
    {
        if (_isOpen)
        {
            Libc.ConfirmWrites(descriptor);
        }
    }

    private void RequireOpen()
    {
        if (!_isOpen)
        {
            throw new IOException("it is closed");
        }
    }

    /// <summary>After a call that failed, returns when it is worth trying again.</summary>
    private void WaitOrThrow(short awaited)
    {
        if (Marshal.GetLastPInvokeError() == Libc.WouldBlock)
        {
            var request = new Libc.PollRequest(descriptor, awaited);
            if (Libc.Poll(ref request, count: 1, NoTimeLimit) >= 0)
            {
                return;
            }
        }

        if (Marshal.GetLastPInvokeError() != Libc.Interrupted)
        {
            throw Libc.LastError();
        }
    }
}
