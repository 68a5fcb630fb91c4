namespace Eos.Platform;

/// <summary>What makes a file itself under any of its names: its disk, and its number there.</summary>
internal readonly record struct FileIdentity(ulong Disk, ulong Number);

internal readonly record struct FileOwner(uint User, uint Group);

/// <summary>What the system knows of a file. Windows gives no owner.</summary>
internal sealed record FileStatus(FileIdentity Identity, FileKind Kind, uint HardLinks, FileOwner? Owner)
{
    /// <summary>Follows symbolic links. Null where there is no such file, or the system does not tell.</summary>
    public static FileStatus? Of(string path) =>
        OperatingSystem.IsWindows() ? WindowsFileStatus.Of(path) : UnixFileStatus.Of(Path.GetFullPath(path));

    public static FileStatus? Of(int descriptor) =>
        OperatingSystem.IsWindows() ? WindowsFileStatus.Of(descriptor) : UnixFileStatus.Of(descriptor);
}
