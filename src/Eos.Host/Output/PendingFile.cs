using Eos.Host.Cli;
using Eos.Host.Platform;

namespace Eos.Host.Output;

/// <summary>One output of a run. A file is replaced when whole; a stream, pipe or device is written in place.</summary>
internal sealed class PendingFile : IDisposable
{
    public const string StandardOutputName = "-";

    private readonly Replacement? _replacement;

    private PendingFile(string name, FilePlace place, DirectOutput stream)
    {
        Name = name;
        Place = place;
        Stream = stream;
    }

    private PendingFile(string name, FilePlace place, Replacement replacement)
    {
        Name = name;
        Place = place;
        Stream = replacement.Stream;
        _replacement = replacement;
    }

    public string Name { get; }

    public FilePlace Place { get; }

    public Stream Stream { get; }

    public bool IsReplaced => _replacement is not null;

    public bool IsStandardOutput => Place.Descriptor == StandardStreams.Output;

    public bool ReaderHasLeft => Stream is DirectOutput { ReaderHasLeft: true };

    public static PendingFile Open(string name, FilePlace place, Terminal terminal, string runId)
    {
        if (place.Descriptor == StandardStreams.Output)
        {
            return new(name, place, terminal.Output);
        }

        try
        {
            return OpenInPlace(name, place) is { } stream
                ? new(name, place, new DirectOutput(stream, $"'{name}'"))
                : new(name, place, new Replacement(place, runId));
        }
        catch (Exception e) when (WriteFailure.Is(e))
        {
            string cause = Directory.Exists(name) ? "it is a folder" : WriteFailure.Cause(e);
            throw new EosInputException($"cannot write '{name}': {cause}");
        }
    }

    /// <summary>Runs a step of the writing, and names this output if the system refuses it.</summary>
    public void Writing(Action step) => WriteFailure.Naming($"'{Name}'", step);

    /// <summary>Space beside a file that is replaced.</summary>
    public FileStream OpenScratch() => _replacement!.OpenScratch();

    public void Close() => Writing(_replacement is null ? Stream.Flush : _replacement.Close);

    public void Commit()
    {
        // Leaving early is usual for a reader of standard output. A reader of a named output has more likely failed.
        if (ReaderHasLeft && !IsStandardOutput)
        {
            throw new EosException($"cannot write '{Name}': its reader left before the end");
        }

        Writing(() => _replacement?.Rename());
    }

    public void Dispose()
    {
        _replacement?.Dispose();
        if (!IsStandardOutput)
        {
            Stream.Dispose();
        }
    }

    /// <summary>Null for a file that can be replaced. Renaming would destroy a log, a pipe or a device.</summary>
    private static Stream? OpenInPlace(string path, FilePlace place)
    {
        if (!OperatingSystem.IsWindows() && place.Descriptor is int descriptor)
        {
            if (!Libc.IsInherited(descriptor))
            {
                throw new IOException("it is closed");
            }

            return new DescriptorStream(descriptor);
        }

        if (place.IsOthersDescriptor)
        {
            return new FileStream(path, FileMode.Append, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0);
        }

        if (!Path.Exists(place.RealPath))
        {
            return null;
        }

        // This also refuses a file that is read-only, which renaming would not.
        var stream = new FileStream(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0);
        if (!stream.CanSeek || place.Status?.Kind == FileKind.Device || Path.GetDirectoryName(place.RealPath) == "/dev")
        {
            return stream;
        }

        stream.Dispose();
        return null;
    }
}
