using Eos.Files.Output;
using Eos.Platform;

namespace Eos.Files;

/// <summary>
/// One output of an <see cref="OutputSet"/>. A file is replaced when whole; a stream, pipe or device is written in
/// place.
/// </summary>
public sealed class OutputFile
{
    private readonly Replacement? _replacement;

    private OutputFile(string name, FilePlace place, DirectOutput stream)
    {
        Name = name;
        Place = place;
        Stream = stream;
    }

    private OutputFile(string name, FilePlace place, Replacement replacement)
    {
        Name = name;
        Place = place;
        Stream = replacement.Stream;
        _replacement = replacement;
    }

    /// <summary>Its path, as messages give it.</summary>
    public string Name { get; }

    /// <summary>Whether it replaces a file with other hard links, which keep the earlier contents.</summary>
    public bool BreaksHardLinks => IsReplaced && Place.Status?.HardLinks > 1;

    private FilePlace Place { get; }

    internal Stream Stream { get; }

    internal bool IsReplaced => _replacement is not null;

    internal bool IsStandardOutput => Place.Descriptor == Descriptors.Output;

    internal bool ReaderHasLeft => Stream is DirectOutput { ReaderHasLeft: true };

    /// <summary>Adds bytes to it.</summary>
    /// <exception cref="EosException">The system refuses them.</exception>
    public void Write(byte[] bytes) => Writing(() => Stream.Write(bytes));

    internal static OutputFile Open(string name, FilePlace place, Stream? standardOutput, string runId)
    {
        if (place.Descriptor == Descriptors.Output && standardOutput is not null)
        {
            return new(name, place, new DirectOutput(standardOutput, "standard output"));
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
    internal void Writing(Action step) => WriteFailure.Naming($"'{Name}'", step);

    /// <summary>Space beside a file that is replaced.</summary>
    internal FileStream OpenScratch() => _replacement!.OpenScratch();

    internal void Close() => Writing(_replacement is null ? Stream.Flush : _replacement.Close);

    internal void Commit()
    {
        // Leaving early is usual for a reader of standard output. A reader of a named output has more likely failed.
        if (ReaderHasLeft && !IsStandardOutput)
        {
            throw new EosException($"cannot write '{Name}': its reader left before the end");
        }

        Writing(() => _replacement?.Rename());
    }

    internal void Release()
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
