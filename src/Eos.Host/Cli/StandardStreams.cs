using Eos.Platform;
using Microsoft.Win32.SafeHandles;

namespace Eos.Host.Cli;

/// <summary>Opens the standard streams of this process.</summary>
internal static class StandardStreams
{
    public static Stream OpenInput()
    {
        if (OperatingSystem.IsWindows())
        {
            return Console.OpenStandardInput();
        }

        if (!Libc.IsInherited(Descriptors.Input))
        {
            throw new EosInputException("cannot read standard input: it is closed");
        }

        if (FileStatus.Of(Descriptors.Input) is not { Kind: FileKind.Regular })
        {
            return new DescriptorStream(Descriptors.Input);
        }

        // A redirected file can tell its size, and be read twice. The stream keeps a position of its own, and
        // the job's next command must not read the same rows again.
        var file = new FileStream(
            new SafeFileHandle(Descriptors.Input, ownsHandle: false),
            FileAccess.Read,
            bufferSize: 0
        );
        Libc.SkipToEnd(Descriptors.Input);
        return file;
    }

    public static Stream OpenOutput() =>
        OperatingSystem.IsWindows() ? Console.OpenStandardOutput() : new DescriptorStream(Descriptors.Output);

    public static Stream OpenError() =>
        OperatingSystem.IsWindows() ? Console.OpenStandardError() : new DescriptorStream(Descriptors.Error);
}
