using Microsoft.Win32.SafeHandles;

namespace Eos.Host;

/// <summary>Opens the standard streams of this process.</summary>
internal static class StandardStreams
{
    public const int Input = 0, Output = 1, Error = 2;

    public static Stream OpenInput()
    {
        if (OperatingSystem.IsWindows())
        {
            return Console.OpenStandardInput();
        }

        if (!Libc.IsInherited(Input))
        {
            throw new EosInputException("cannot read standard input: it is closed");
        }

        // A redirected file can tell its size, and be read twice.
        return FileStatus.Of(Input) is { Kind: FileKind.Regular }
            ? new FileStream(new SafeFileHandle(Input, ownsHandle: false), FileAccess.Read, bufferSize: 0)
            : new DescriptorStream(Input);
    }

    public static Stream OpenOutput() =>
        OperatingSystem.IsWindows() ? Console.OpenStandardOutput() : new DescriptorStream(Output);

    public static Stream OpenError() =>
        OperatingSystem.IsWindows() ? Console.OpenStandardError() : new DescriptorStream(Error);
}
