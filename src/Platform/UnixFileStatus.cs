using System.Runtime.InteropServices;
using System.Runtime.Versioning;

namespace Eos.Platform;

/// <summary>Asks Linux or macOS about a file.</summary>
[UnsupportedOSPlatform("windows")]
internal static partial class UnixFileStatus
{
    // AT_FDCWD, AT_EMPTY_PATH and STATX_BASIC_STATS.
    private const int CurrentFolder = -100;
    private const int DescriptorItself = 0x1000;
    private const int BasicFields = 0x7FF;

    private static bool IsIntel => RuntimeInformation.ProcessArchitecture == Architecture.X64;

    public static FileStatus? Of(string path)
    {
        if (!OperatingSystem.IsMacOS())
        {
            return OnLinux(CurrentFolder, path, flags: 0);
        }

        int result = IsIntel ? IntelMacStat(path, out MacStatus status) : MacStat(path, out status);
        return result == 0 ? From(status) : null;
    }

    public static FileStatus? Of(int descriptor)
    {
        if (!OperatingSystem.IsMacOS())
        {
            return OnLinux(descriptor, "", DescriptorItself);
        }

        int result = IsIntel ? IntelMacStat(descriptor, out MacStatus status) : MacStat(descriptor, out status);
        return result == 0 ? From(status) : null;
    }

    // Unlike stat, statx has one layout on every processor.
    private static FileStatus? OnLinux(int descriptor, string path, int flags)
    {
        try
        {
            return Statx(descriptor, path, flags, BasicFields, out LinuxStatus status) == 0 ? From(status) : null;
        }
        catch (EntryPointNotFoundException)
        {
            return null;
        }
    }

    private static FileStatus From(LinuxStatus status) =>
        new(new(status.Disk, status.Number), KindOf(status.Mode), status.HardLinks, new(status.User, status.Group));

    private static FileStatus From(MacStatus status) =>
        new(new(status.Disk, status.Number), KindOf(status.Mode), status.HardLinks, new(status.User, status.Group));

    private static FileKind KindOf(ushort mode)
    {
        const int KindBits = 0xF000;
        const int Regular = 0x8000;
        const int Pipe = 0x1000;
        const int CharacterDevice = 0x2000;
        return (mode & KindBits) switch
        {
            Regular => FileKind.Regular,
            Pipe => FileKind.Pipe,
            CharacterDevice => FileKind.Device,
            _ => FileKind.Other,
        };
    }

    [LibraryImport("libc", EntryPoint = "statx", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int Statx(int descriptor, string path, int flags, int fields, out LinuxStatus status);

    [LibraryImport("libc", EntryPoint = "stat", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int MacStat(string path, out MacStatus status);

    [LibraryImport("libc", EntryPoint = "fstat")]
    private static partial int MacStat(int descriptor, out MacStatus status);

    [LibraryImport("libc", EntryPoint = "stat$INODE64", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int IntelMacStat(string path, out MacStatus status);

    [LibraryImport("libc", EntryPoint = "fstat$INODE64")]
    private static partial int IntelMacStat(int descriptor, out MacStatus status);

    /// <summary>C's struct statx.</summary>
    [StructLayout(LayoutKind.Explicit, Size = 256)]
    private struct LinuxStatus
    {
        [FieldOffset(16)]
        public uint HardLinks;

        [FieldOffset(20)]
        public uint User;

        [FieldOffset(24)]
        public uint Group;

        [FieldOffset(28)]
        public ushort Mode;

        [FieldOffset(32)]
        public ulong Number;

        [FieldOffset(136)]
        public ulong Disk;
    }

    /// <summary>C's struct stat, with inode numbers of 64 bits.</summary>
    [StructLayout(LayoutKind.Explicit, Size = 144)]
    private struct MacStatus
    {
        [FieldOffset(0)]
        public uint Disk;

        [FieldOffset(4)]
        public ushort Mode;

        [FieldOffset(6)]
        public ushort HardLinks;

        [FieldOffset(8)]
        public ulong Number;

        [FieldOffset(16)]
        public uint User;

        [FieldOffset(20)]
        public uint Group;
    }
}
