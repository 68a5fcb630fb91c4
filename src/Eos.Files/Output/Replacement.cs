using System.IO.Hashing;
using System.Runtime.Versioning;
using Eos.Platform;

namespace Eos.Files.Output;

/// <summary>A file written under a temporary name beside its target, whose name it takes when whole.</summary>
internal sealed class Replacement : IDisposable
{
    // File systems allow 255 bytes, and the temporary name adds to the target's.
    private const int LongestName = 200;

    private readonly FilePlace _target;
    private readonly string _path;

    public Replacement(FilePlace target, string runId)
    {
        _target = target;
        _path = TemporaryPath(target, runId);
        Stream = Create();
    }

    public FileStream Stream { get; private set; }

    /// <summary>
    /// Whether this run already writes the target. The temporary name holds the target's, so the file system itself
    /// says whether it takes a.csv and A.csv for one file, before either exists.
    /// </summary>
    public static bool IsUnderWay(FilePlace target, string runId) => File.Exists(TemporaryPath(target, runId));

    /// <summary>A second file beside it, which has no name and so cannot be left behind.</summary>
    public FileStream OpenScratch()
    {
        string path = Path.Join(Path.GetDirectoryName(_path), $".eos-{Path.GetRandomFileName()}.partial");
        var scratch = new FileStream(path, FileMode.CreateNew, FileAccess.ReadWrite, FileShare.Delete, bufferSize: 0);
        File.Delete(path);
        return scratch;
    }

    /// <summary>Does all that may fail for want of space.</summary>
    public void Close()
    {
        if (!OperatingSystem.IsWindows())
        {
            RestoreIfRemoved();
            int descriptor = (int)Stream.SafeFileHandle.DangerousGetHandle();
            Libc.ConfirmWrites(descriptor);
            KeepOwnerAndPermissions(descriptor);
        }

        Stream.Dispose();
    }

    public void Rename() => File.Move(_path, _target.RealPath, overwrite: true);

    public void Dispose()
    {
        Stream.Dispose();
        TemporaryFiles.Remove(_path);
    }

    private static string TemporaryPath(FilePlace target, string runId)
    {
        string name = Path.GetFileName(target.RealPath);
        byte[] bytes = Utf8Text.Encoding.GetBytes(name);
        string shortName = bytes.Length <= LongestName ? name : Convert.ToHexString(XxHash128.Hash(bytes));
        return Path.Join(Path.GetDirectoryName(target.RealPath), $".eos-{runId}-{shortName}.partial");
    }

    private FileStream Create()
    {
        var options = new FileStreamOptions
        {
            Mode = FileMode.CreateNew,
            Access = FileAccess.ReadWrite,
            Share = FileShare.Delete,
            BufferSize = 0,
        };
        if (!OperatingSystem.IsWindows() && File.Exists(_target.RealPath))
        {
            // What is private stays so while it is written.
            options.UnixCreateMode = File.GetUnixFileMode(_target.RealPath);
        }

        return TemporaryFiles.Create(_path, options);
    }

    /// <summary>
    /// A SIGTERM that the job ignores removes the file and does not end the run: .NET cannot tell us that it is
    /// ignored. The open stream still holds the contents.
    /// </summary>
    private void RestoreIfRemoved()
    {
        if (File.Exists(_path))
        {
            return;
        }

        using FileStream removed = Stream;
        Stream = Create();
        removed.Position = 0;
        removed.CopyTo(Stream);
    }

    [UnsupportedOSPlatform("windows")]
    private void KeepOwnerAndPermissions(int descriptor)
    {
        if (!File.Exists(_target.RealPath))
        {
            return;
        }

        // Only root may give a file away, but any member may keep its group.
        const uint SameUser = uint.MaxValue;
        if (_target.Status?.Owner is { } owner && Libc.ChangeOwner(descriptor, owner.User, owner.Group) < 0)
        {
            _ = Libc.ChangeOwner(descriptor, SameUser, owner.Group);
        }

        // A disk without permissions shows the same for every file, and may refuse to set them.
        UnixFileMode permissions = File.GetUnixFileMode(_target.RealPath);
        if (File.GetUnixFileMode(Stream.SafeFileHandle) != permissions)
        {
            File.SetUnixFileMode(Stream.SafeFileHandle, permissions);
        }
    }
}
