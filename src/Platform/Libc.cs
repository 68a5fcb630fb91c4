using System.Runtime.InteropServices;
using System.Runtime.Versioning;

namespace Eos.Platform;

/// <summary>Calls of Linux and macOS that .NET lacks. A negative result leaves its cause in errno.</summary>
[UnsupportedOSPlatform("windows")]
internal static partial class Libc
{
    public const int Interrupted = 4;
    public const short Readable = 1;
    public const short Writable = 4;

    public static int WouldBlock => OperatingSystem.IsLinux() ? 11 : 35;

    public static IOException LastError() => new(Marshal.GetLastPInvokeErrorMessage(), Marshal.GetLastPInvokeError());

    /// <summary>Whether the caller of eos opened this descriptor.</summary>
    public static bool IsInherited(int descriptor)
    {
        // The runtime reuses the number of a closed descriptor for its own pipes, which it marks close-on-exec.
        const int GetFlags = 1;
        const int CloseOnExec = 1;
        int flags = Control(descriptor, GetFlags);
        return flags >= 0 && (flags & CloseOnExec) == 0;
    }

    /// <summary>Moves a descriptor that other programs share to the end of its file, as reading it all would.</summary>
    public static void SkipToEnd(int descriptor)
    {
        const int FromEnd = 2;
        _ = Seek(descriptor, offset: 0, FromEnd);
    }

    /// <summary>A network file system reports a full disk only when a file is closed, which .NET ignores.</summary>
    public static void ConfirmWrites(int descriptor)
    {
        int copy = Duplicate(descriptor);
        if (copy >= 0 && Close(copy) < 0 && Marshal.GetLastPInvokeError() != Interrupted)
        {
            throw LastError();
        }
    }

    /// <summary>Makes a write beyond 'ulimit -f' fail as on a full disk, where it would kill the process.</summary>
    public static void IgnoreFileSizeSignal()
    {
        const int FileTooLarge = 25;
        const int Ignore = 1;
        SetSignalHandler(FileTooLarge, Ignore);
    }

    [LibraryImport("libc", EntryPoint = "lseek", SetLastError = true)]
    private static partial nint Seek(int descriptor, nint offset, int origin);

    [LibraryImport("libc", EntryPoint = "read", SetLastError = true)]
    public static partial nint Read(int descriptor, Span<byte> buffer, nint count);

    [LibraryImport("libc", EntryPoint = "write", SetLastError = true)]
    public static partial nint Write(int descriptor, ReadOnlySpan<byte> buffer, nint count);

    [LibraryImport("libc", EntryPoint = "poll", SetLastError = true)]
    public static partial int Poll(ref PollRequest request, nuint count, int milliseconds);

    [LibraryImport("libc", EntryPoint = "fchown")]
    public static partial int ChangeOwner(int descriptor, uint user, uint group);

    [LibraryImport("libc", EntryPoint = "fcntl")]
    private static partial int Control(int descriptor, int command);

    [LibraryImport("libc", EntryPoint = "dup")]
    private static partial int Duplicate(int descriptor);

    [LibraryImport("libc", EntryPoint = "close", SetLastError = true)]
    private static partial int Close(int descriptor);

    [LibraryImport("libc", EntryPoint = "signal")]
    private static partial nint SetSignalHandler(int signal, nint handler);

    /// <summary>C's struct pollfd.</summary>
    public record struct PollRequest(int Descriptor, short Awaited, short Occurred = 0);
}
