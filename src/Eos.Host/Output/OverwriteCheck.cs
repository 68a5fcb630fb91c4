using Eos.Common.Config;
using Eos.Host.Cli;
using Eos.Host.Platform;

namespace Eos.Host.Output;

/// <summary>Refuses an output that would destroy an input, another output, or what the run prints.</summary>
internal sealed class OverwriteCheck
{
    private readonly List<(string Description, FilePlace Place)> _inputs = [];
    private readonly List<(string Description, FilePlace Place)> _outputs = [];

    public OverwriteCheck(Settings settings, IEnumerable<Model> models)
    {
        List<string?> paths = [.. models.SelectMany(model => model.Files), settings.StudyPath];
        if (settings["input"]?.Text == "-")
        {
            _inputs.Add(("standard input", FilePlace.OfStandardStream(StandardStreams.Input)));
        }
        else
        {
            paths.Add(settings["input"]?.Path);
        }

        _inputs.AddRange(paths.OfType<string>().Select(path => ($"'{path}'", FilePlace.Of(path))));
        if (InputAt(StandardOutput) is { } input)
        {
            throw new EosInputException($"standard output goes to {input}, which is an input of this run");
        }
    }

    public FilePlace StandardOutput { get; } = FilePlace.OfStandardStream(StandardStreams.Output);

    /// <summary>Reserves a place for one output.</summary>
    public void Claim(string description, FilePlace place, ConfigNode setting)
    {
        if (InputAt(place) is { } input)
        {
            throw setting.Error($"{description} is an input of this run{Alias(input)}, and would be overwritten");
        }

        if (OutputAt(place) is { } output)
        {
            throw setting.Error($"{description} is written twice{Alias(output)}");
        }

        if (RedirectionTo(place) is { } stream)
        {
            throw setting.Error(
                $"{description} is also where {stream} goes, which replacing it would destroy; "
                    + "name another file, or write to standard output with -o -"
            );
        }

        _outputs.Add((description, place));
        string Alias(string other) => other == description ? "" : $" (as {other})";
    }

    private string? InputAt(FilePlace place)
    {
        // A terminal or a socket can be read and written at once.
        if (place.Status?.Kind is FileKind.Device or FileKind.Other)
        {
            return null;
        }

        return _inputs.Find(input => input.Place.IsSameFileAs(place)).Description;
    }

    private string? OutputAt(FilePlace place)
    {
        // Any number of outputs may go to /dev/null.
        if (place.Status?.Kind == FileKind.Device && place.Descriptor is null)
        {
            return null;
        }

        return _outputs
            .Find(output =>
                place.Status?.Kind == FileKind.Device
                    ? output.Place.Descriptor == place.Descriptor
                    : output.Place.IsSameFileAs(place)
            )
            .Description;
    }

    /// <summary>The standard stream that is redirected to a file which would be replaced.</summary>
    private string? RedirectionTo(FilePlace place)
    {
        if (place is not { Status.Kind: FileKind.Regular, Descriptor: null, IsOthersDescriptor: false })
        {
            return null;
        }

        if (place.IsSameFileAs(StandardOutput))
        {
            return "standard output";
        }

        return place.IsSameFileAs(FilePlace.OfStandardStream(StandardStreams.Error)) ? "standard error" : null;
    }
}
