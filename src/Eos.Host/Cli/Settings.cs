using Eos.Common.Config;
using Eos.Common.Text;
using Eos.Inversion;

namespace Eos.Host.Cli;

/// <summary>
/// What a run was told, by flags or by a study file. Both arrive as the same nodes, and take the same path from here.
/// </summary>
internal sealed class Settings
{
    private readonly Dictionary<string, ConfigNode> _values = [];
    private readonly HashSet<string> _warnings = [];

    public IEnumerable<string> Keys => _values.Keys;

    /// <summary>The study file, if there is one.</summary>
    public string? StudyPath { get; set; }

    /// <summary>The name of the result whose points are repeated, if they are.</summary>
    public string? RepeatedResult { get; set; }

    /// <summary>Where relative output paths start.</summary>
    public string OutputFolder { get; set; } = "";

    /// <summary>Where doubts about the settings go.</summary>
    public Action<string>? ShowWarning { get; set; }

    /// <summary>Where to say how a file that a setting names was read.</summary>
    public Action<string>? ShowNote { get; set; }

    public int Threads
    {
        get
        {
            const int MostThreads = 4096;
            if (this["threads"] is not { } threads)
            {
                return Environment.ProcessorCount;
            }

            if (threads.Number is not (>= 1 and <= MostThreads) || !double.IsInteger(threads.Number))
            {
                throw threads.Error(
                    $"expected a whole number from 1 to {MostThreads}, found {Wording.Quote(threads.Text)}"
                );
            }

            return (int)threads.Number;
        }
    }

    public ConfigNode? this[string key]
    {
        get => _values.GetValueOrDefault(key);
        set
        {
            if (value is not null)
            {
                RefuseFlagAsValue(value);
                _values[key] = AsEosSpellsIt(key, value);
            }
        }
    }

    public bool IsOn(string key) => this[key]?.Switch ?? false;

    public IReadOnlyList<ConfigNode> Each(string key) => this[key]?.List ?? [];

    public ConfigNode Required(string key, string example) =>
        this[key] ?? throw new EosInputException($"'{key}' is missing; give it as in --{key} {example}");

    /// <summary>A setting may be read more than once, but a doubt about it is shown once.</summary>
    public void WarnOnce(string warning)
    {
        if (_warnings.Add(warning))
        {
            ShowWarning?.Invoke(warning);
        }
    }

    /// <summary>Refuses settings that would otherwise be ignored.</summary>
    public void Forbid(string reason, params string[] keys)
    {
        if (keys.FirstOrDefault(_values.ContainsKey) is { } key)
        {
            throw _values[key].Error($"'{key}' {reason}");
        }
    }

    /// <summary>Where a flag's value is forgotten, the parser takes the next flag for it.</summary>
    private static void RefuseFlagAsValue(ConfigNode value)
    {
        foreach (ConfigNode item in value.List)
        {
            bool isFromCommandLine = item.Source.Text is null;
            if (isFromCommandLine && Array.Exists(Setting.All, setting => setting.Flag == item.Scalar))
            {
                throw new EosInputException($"{item.Source.Name} needs a value, and is followed by {item.Text}");
            }
        }
    }

    /// <summary>Words of a fixed list may be in any case. Commands compare, and results record, one spelling.</summary>
    private static ConfigNode AsEosSpellsIt(string key, ConfigNode value)
    {
        switch (key)
        {
            case "format" when value.Scalar is { } format:
                return value.Part(Wording.InAnyCase(format, Setting.Formats) ?? format);
            case "given":
                string pair = string.Join(',', value.CommaList.Select(name => name.Text));
                return value.Part(
                    Wording.InAnyCase(pair.Replace(" ", "", StringComparison.Ordinal), GivenPairs.Names) ?? pair
                );
            case "term":
                return new(value.Source) { Items = [.. value.List.Select(id => id.Part(id.Text.ToLowerInvariant()))] };
            default:
                return value;
        }
    }
}
