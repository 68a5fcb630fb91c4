using Microsoft.Win32.SafeHandles;

namespace Eos.Host.Platform;

/// <summary>Opens the standard streams of this process.</summary>
internal static class StandardStreams
{
    public const int Input = 0,
        Output = 1,
        Error = 2;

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

        if (FileStatus.Of(Input) is not { Kind: FileKind.Regular })
        {
            return new DescriptorStream(Input);
        }

        // A redirected file can tell its size, and be read twice. The stream keeps a position of its own, and
        // the job's next command must not read the same rows again.
        var file = new FileStream(new SafeFileHandle(Input, ownsHandle: false), FileAccess.Read, bufferSize: 0);
        Libc.SkipToEnd(Input);
        return file;
    }

    public static Stream OpenOutput() =>
        OperatingSystem.IsWindows() ? Console.OpenStandardOutput() : new DescriptorStream(Output);

    public static Stream OpenError() =>
        OperatingSystem.IsWindows() ? Console.OpenStandardError() : new DescriptorStream(Error);
}
