namespace Eos.Host;

/// <summary>What a run was told, by flags or by a study file. Both arrive as the same nodes, and take the same path from here.</summary>
internal sealed class Settings
{
    private readonly Dictionary<string, ConfigNode> _values = [];

    public IEnumerable<string> Keys => _values.Keys;

    /// <summary>The study file, if there is one.</summary>
    public string? StudyPath { get; set; }

    /// <summary>Where relative output paths start.</summary>
    public string OutputFolder { get; set; } = "";

    public int Threads => this["threads"] is not { } threads ? Environment.ProcessorCount
        : threads.Number is >= 1 and <= 4096 && double.IsInteger(threads.Number) ? (int)threads.Number
        : throw threads.Error($"expected a whole number from 1 to 4096, found {Wording.Quote(threads.Text)}");

    public ConfigNode? this[string key]
    {
        get => _values.GetValueOrDefault(key);
        set
        {
            if (value is not null)
            {
                _values[key] = value;
            }
        }
    }

    public bool IsOn(string key) => this[key]?.Switch ?? false;

    public IReadOnlyList<ConfigNode> Each(string key) => this[key]?.List ?? [];

    public ConfigNode Required(string key, string example) => this[key] ?? throw new EosInputException($"'{key}' is missing; give it as in --{key} {example}");

    public string OutputPath(ConfigNode file) => file.Text.Contains('\0') ? throw file.Error($"{Wording.Quote(file.Text)} is not a path") : Path.Combine(OutputFolder, file.Text);

    /// <summary>Refuses settings that would otherwise be ignored.</summary>
    public void Forbid(string reason, params string[] keys)
    {
        if (keys.FirstOrDefault(_values.ContainsKey) is { } key)
        {
            throw _values[key].Error($"'{key}' {reason}");
        }
    }
}
