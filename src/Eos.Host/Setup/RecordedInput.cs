using Eos.Common.Config;
using Eos.Common.Text;
using Eos.Files;
using Eos.Host.Cli;

namespace Eos.Host.Setup;

/// <summary>The input that a result was made from. Repeating the result refuses any other.</summary>
internal sealed class RecordedInput
{
    private const string SizeKey = "input-size";
    private const string HashKey = "input-hash";

    public static readonly string[] Keys = [SizeKey, HashKey];

    private readonly Settings _settings;
    private readonly ConfigNode _input;
    private readonly ConfigNode _hash;
    private readonly Fingerprint _recorded;

    private RecordedInput(Settings settings, ConfigNode size, ConfigNode hash)
    {
        if (!long.TryParse(size.Text, out long bytes))
        {
            throw size.Error($"expected a number of bytes, found {Wording.Quote(size.Text)}");
        }

        _settings = settings;
        _input = settings["input"]!;
        _hash = hash;
        _recorded = new(bytes, hash.Text);
    }

    private bool IsStandardInput => _input.Text == OutputSet.StandardStream;

    /// <summary>Null unless the run repeats a result that has the size and hash of its input.</summary>
    public static RecordedInput? Of(Settings settings)
    {
        ConfigNode? size = settings[SizeKey];
        ConfigNode? hash = settings[HashKey];
        if (size is null && hash is null)
        {
            return null;
        }

        if (size is null || hash is null)
        {
            throw (size ?? hash)!.Error($"'{SizeKey}' and '{HashKey}' go together");
        }

        return new(settings, size, hash);
    }

    public void RequireExisting()
    {
        if (!IsStandardInput && !Path.Exists(_input.Path))
        {
            throw Refusal($"its input '{_input.Path}' is not there");
        }
    }

    public void RequireSame(Fingerprint found)
    {
        if (found == _recorded)
        {
            return;
        }

        string name = IsStandardInput ? "standard input" : $"'{_input.Path}'";
        string difference =
            found.Size == _recorded.Size
                ? "it has the same size, but other contents"
                : $"it has {Wording.Count(found.Size, "byte")}, and that had {_recorded.Size}";
        throw Refusal($"{name} is not the input that this result was made from: {difference}");
    }

    private string HowToRepeat()
    {
        if (IsStandardInput)
        {
            return "give it the same input";
        }

        return Path.IsPathRooted(_input.Path)
            ? "put that file back"
            : "start in the folder where it was made, with that file in place";
    }

    private EosInputException Refusal(string problem)
    {
        // Points given beside a result replace all that it says of its points.
        string[] keys =
        [
            .. RecordedSettings.PointKeys,
            "composition",
            .. RecordedSettings.FractionKeys,
            .. RecordedSettings.ColumnKeys,
        ];
        IEnumerable<string> flags = keys.Where(key => key != "input" && _settings[key]?.Source == _hash.Source)
            .Select(key => $"--{key}");
        string again = flags.Any() ? $", and give again {string.Join(", ", flags)}" : "";
        return new(
            $"{_hash.Source.Name}: {problem}.\n"
                + $"To repeat the run, {HowToRepeat()}.\n"
                + $"To use its models on a file that has changed or moved, add --input FILE{again}."
        );
    }
}
