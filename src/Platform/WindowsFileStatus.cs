using System.Runtime.InteropServices;
using System.Runtime.Versioning;
using Microsoft.Win32.SafeHandles;

namespace Eos.Platform;

/// <summary>Asks Windows about a file on a disk.</summary>
[SupportedOSPlatform("windows")]
internal static partial class WindowsFileStatus
{
    public static FileStatus? Of(string path)
    {
        // Opening a named pipe would use up its connection.
        if (Path.GetFullPath(path).StartsWith(@"\\.\", StringComparison.Ordinal))
        {
            return null;
        }

        try
        {
            using SafeFileHandle file = File.OpenHandle(path, share: FileShare.ReadWrite | FileShare.Delete);
            return Of(file);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    public static FileStatus? Of(int descriptor)
    {
        // Standard input, output and error are −10, −11 and −12.
        const int StandardInput = -10;
        using var file = new SafeFileHandle(GetStdHandle(StandardInput - descriptor), ownsHandle: false);
        return Of(file);
    }

    private static FileStatus? Of(SafeFileHandle file)
    {
        const int OnDisk = 1;
        if (GetFileType(file) != OnDisk || GetFileInformationByHandle(file, out Information information) == 0)
        {
            return null;
        }

        ulong number = ((ulong)information.NumberHigh << 32) | information.NumberLow;
        return new(new(information.Disk, number), FileKind.Regular, information.HardLinks, Owner: null);
    }

    [LibraryImport("kernel32")]
    private static partial nint GetStdHandle(int which);

    [LibraryImport("kernel32")]
    private static partial int GetFileType(SafeFileHandle file);

    [LibraryImport("kernel32")]
    private static partial int GetFileInformationByHandle(SafeFileHandle file, out Information information);

    /// <summary>C's BY_HANDLE_FILE_INFORMATION.</summary>
    [StructLayout(LayoutKind.Explicit, Size = 52)]
    private struct Information
    {
        [FieldOffset(28)]
        public uint Disk;

        [FieldOffset(40)]
        public uint HardLinks;

        [FieldOffset(44)]
        public uint NumberHigh;

        [FieldOffset(48)]
        public uint NumberLow;
    }
}
