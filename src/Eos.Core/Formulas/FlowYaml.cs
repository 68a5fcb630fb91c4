using Eos.Common.Text;

namespace Eos.Formulas;

/// <summary>Writes a model's keys on one line of YAML. Its texts hold no control characters.</summary>
internal static class FlowYaml
{
    public static string Mapping(IEnumerable<YamlEntry> entries) =>
        entries.Any()
            ? $"{{ {string.Join(", ", entries.Select(entry => $"{Scalar(entry.Key)}: {entry.Yaml}"))} }}"
            : "{}";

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
