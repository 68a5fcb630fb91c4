using Eos.Common.Text;

namespace Eos.Formulas;

/// <summary>Writes a model's keys on one line of YAML. Its texts hold no control characters.</summary>
internal static class FlowYaml
{
    private static readonly string[] Switches = ["true", "false", "on", "off", "yes", "no"];

    public static string Mapping(IEnumerable<YamlEntry> entries) =>
        entries.Any() ? $"{{ {string.Join(", ", entries.Select(entry => $"{Key(entry.Key)}: {entry.Yaml}"))} }}" : "{}";

    /// <summary>Other readers of YAML would take a user's name such as 010 or no for a number or a switch.</summary>
    public static string Key(string name)
    {
        bool isWord = char.IsAsciiLetter(name[0]) && Wording.InAnyCase(name, Switches) is null;
        return isWord ? Scalar(name) : Quoted(name);
    }

    public static string Scalar(string value)
    {
        bool isPlain = value.All(c => char.IsAsciiLetterOrDigit(c) || c is '-' or '.' or '_');
        return isPlain && !value.Equals("null", StringComparison.OrdinalIgnoreCase) ? value : Quoted(value);
    }

    public static string Quoted(string value) => $"'{value.Replace("'", "''", StringComparison.Ordinal)}'";
}

/// <summary>A key, and its value written as YAML.</summary>
internal sealed record YamlEntry(string Key, string Yaml)
{
    public static YamlEntry OfNumber(string key, double value) => new(key, NumberText.Exact(value));

    public static YamlEntry OfText(string key, string text) => new(key, FlowYaml.Quoted(text));
}
