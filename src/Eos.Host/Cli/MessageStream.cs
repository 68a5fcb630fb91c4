using Eos.Platform;

namespace Eos.Host.Cli;

/// <summary>Standard error. A message that cannot be delivered is dropped: it is not worth the run's results.</summary>
internal sealed class MessageStream(Stream inner) : SequentialStream
{
    public override bool CanWrite => true;

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        try
        {
            inner.Write(buffer);
        }
        catch (Exception e) when (WriteFailure.Is(e))
        {
            // There is nowhere left to say so.
        }
    }
}
