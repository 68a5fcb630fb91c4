using System.Text.Unicode;

namespace Eos.Native;

/// <summary>The codes of eos.h.</summary>
internal enum Status
{
    Ok,
    Input,
    Null,
    Handle,
    Failure,

    /// <summary>Only the C half gives this one.</summary>
    Runtime,
    Stopped,
}

/// <summary>A fault in the call itself, which has a code of its own.</summary>
internal sealed class CallException(Status status, string message) : Exception(message)
{
    public Status Status => status;
}

/// <summary>Turns exceptions into codes, and keeps the message until the C library collects it.</summary>
internal static class Failures
{
    [ThreadStatic]
    private static Exception? _last;

    public static Status Record(Exception exception)
    {
        _last = exception;
        return exception switch
        {
            CallException call => call.Status,
            EosInputException => Status.Input,
            OperationCanceledException => Status.Stopped,
            _ => Status.Failure,
        };
    }

    /// <summary>Runs a call that is too slow for a closure to matter.</summary>
    public static Status Guard(Action call)
    {
        try
        {
            call();
            return Status.Ok;
        }
        catch (Exception e)
        {
            return Record(e);
        }
    }

    /// <summary>Writes as many whole characters as fit, and a terminator.</summary>
    public static void Collect(Span<byte> buffer)
    {
        Utf8.FromUtf16(_last?.Message, buffer[..^1], out _, out int written);
        buffer[written] = 0;
        _last = null;
    }
}
