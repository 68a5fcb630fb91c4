using Eos.Common.Config;
using Eos.Platform;

namespace Eos.Files.Output;

/// <summary>Refuses an output that would destroy an input, another output, or what the run prints.</summary>
internal sealed class OverwriteCheck
{
    private readonly List<(string Description, FilePlace Place)> _inputs = [];
    private readonly List<(string Description, FilePlace Place)> _outputs = [];

    public OverwriteCheck(IEnumerable<string> inputs)
    {
        foreach (string path in inputs)
        {
            if (path == OutputSet.StandardStream)
            {
                _inputs.Add(("standard input", FilePlace.OfStandardStream(Descriptors.Input)));
            }
            else
            {
                _inputs.Add(($"'{path}'", FilePlace.Of(path)));
            }
        }
    }

    public FilePlace StandardOutput { get; } = FilePlace.OfStandardStream(Descriptors.Output);

    public void RefusePrintingToAnInput()
    {
        if (InputAt(StandardOutput) is { } input)
        {
            throw new EosInputException($"standard output goes to {input}, which is an input of this run");
        }
    }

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
        if (place.Status?.Kind != FileKind.Device)
        {
            return _outputs.Find(output => output.Place.IsSameFileAs(place)).Description;
        }

        // Any number of outputs may go to /dev/null.
        if (place.Descriptor is null)
        {
            return null;
        }

        return _outputs.Find(output => output.Place.Descriptor == place.Descriptor).Description;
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

        return place.IsSameFileAs(FilePlace.OfStandardStream(Descriptors.Error)) ? "standard error" : null;
    }
}
