namespace Eos.Platform;

/// <summary>
/// An output that is written in place: standard output, a pipe or a device. When its reader leaves, as 'head' does,
/// it drops the rest, so that the run can finish its other work.
/// </summary>
internal sealed class DirectOutput(Stream inner, string description) : SequentialStream
{
    public bool ReaderHasLeft { get; private set; }

    public override bool CanWrite => true;

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        if (ReaderHasLeft)
        {
            return;
        }

        try
        {
            inner.Write(buffer);
        }
        catch (IOException e) when (IsClosedPipe(e))
        {
            ReaderHasLeft = true;
        }
        catch (Exception e) when (WriteFailure.Is(e))
        {
            throw WriteFailure.Of(description, e);
        }
    }

    public override void Flush() => WriteFailure.Naming(description, inner.Flush);

    protected override void Dispose(bool disposing)
    {
        inner.Dispose();
        base.Dispose(disposing);
    }

    private static bool IsClosedPipe(IOException e)
    {
        const int BrokenPipe = 32;
        const int WindowsBrokenPipe = unchecked((int)0x8007006D);
        const int WindowsPipeClosing = unchecked((int)0x800700E8);

        // Some shells and languages make their pipes of sockets.
        int connectionReset = OperatingSystem.IsLinux() ? 104 : 54;
        return e.HResult is BrokenPipe or WindowsBrokenPipe or WindowsPipeClosing || e.HResult == connectionReset;
    }
}
