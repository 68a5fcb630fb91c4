using System.Runtime.InteropServices;

namespace Eos.Host;

/// <summary>A file written under a temporary name, which takes its real one only when whole. An error or a signal removes it.</summary>
internal sealed class PendingFile : IDisposable
{
    // Turns a quota's SIGXFSZ into an error from the write. The signal is handled later than that error, so this is never removed.
    private static readonly Lazy<PosixSignalRegistration?> FileTooLarge =
        new(() => OperatingSystem.IsWindows() ? null : PosixSignalRegistration.Create((PosixSignal)25, context => context.Cancel = true));

    private readonly string _target;
    private readonly string? _temporary;
    private readonly List<PosixSignalRegistration> _handlers = [];

    public PendingFile(string path)
    {
        (Name, _target) = (path, RealPath(path));
        try
        {
            if (OpenDevice(path, _target) is { } device)
            {
                Stream = device;
                return;
            }

            _temporary = TemporaryName();
            _handlers.AddRange(new[] { PosixSignal.SIGINT, PosixSignal.SIGTERM, PosixSignal.SIGHUP, PosixSignal.SIGQUIT }.Select(signal => PosixSignalRegistration.Create(signal, _ => File.Delete(_temporary))));
            _ = FileTooLarge.Value;
            Stream = new(_temporary, FileMode.CreateNew, FileAccess.ReadWrite, FileShare.Delete, bufferSize: 0);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            _handlers.ForEach(handler => handler.Dispose());
            throw new EosInputException($"cannot write '{path}': {(e is DirectoryNotFoundException ? "its folder does not exist" : Directory.Exists(path) ? "it is a folder" : Cause(e))}");
        }
    }

    public string Name { get; }

    public FileStream Stream { get; }

    /// <summary>The path with every link on the way resolved.</summary>
    public static string RealPath(string path, int depth = 0)
    {
        string full = Path.GetFullPath(path);
        if (Path.GetDirectoryName(full) is not { } folder || depth > 200)
        {
            return full;
        }

        var file = new FileInfo(Path.Join(RealPath(folder, depth), Path.GetFileName(full)));
        return file.LinkTarget is { } link ? RealPath(Path.Combine(file.DirectoryName!, link), depth + 5) : file.FullName;
    }

    /// <summary>The system's reason without the temporary name.</summary>
    public static string Cause(Exception e) => e switch
    {
        UnauthorizedAccessException => "permission denied",
        ArgumentOutOfRangeException => "the file is larger than the system allows",
        _ => e.Message.Split(" : '")[0],
    };

    /// <summary>A second file beside it, which has no name and so cannot be left behind.</summary>
    public FileStream OpenScratch()
    {
        string path = _temporary is null ? Path.Combine(Path.GetTempPath(), Path.GetRandomFileName()) : TemporaryName();
        var scratch = new FileStream(path, FileMode.CreateNew, FileAccess.ReadWrite, FileShare.Delete, bufferSize: 0);
        File.Delete(path);
        return scratch;
    }

    public void Commit()
    {
        Stream.Dispose();
        if (_temporary is not null)
        {
            if (!OperatingSystem.IsWindows() && File.Exists(_target))
            {
                File.SetUnixFileMode(_temporary, File.GetUnixFileMode(_target));
            }

            File.Move(_temporary, _target, overwrite: true);
        }
    }

    public void Dispose()
    {
        Stream.Dispose();
        if (_temporary is not null)
        {
            File.Delete(_temporary);
        }

        _handlers.ForEach(handler => handler.Dispose());
    }

    /// <summary>A device or a pipe is written in place: renaming a file onto it would replace it.</summary>
    private static FileStream? OpenDevice(string path, string target)
    {
        if (!Path.Exists(path))
        {
            return null;
        }

        var stream = new FileStream(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0);
        if (!stream.CanSeek || Path.GetDirectoryName(target) == "/dev")
        {
            return stream;
        }

        stream.Dispose();
        return null;
    }

    private string TemporaryName() => Path.Join(Path.GetDirectoryName(_target), $".eos-{Path.GetRandomFileName()}.partial");
}
