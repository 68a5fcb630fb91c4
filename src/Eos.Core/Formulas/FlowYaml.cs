namespace Eos.Formulas;

/// <summary>Writes a model's keys on one line of YAML. Its texts hold no control characters.</summary>
internal static class FlowYaml
{
    /// <summary>The values are YAML already.</summary>
    public static string Mapping(IEnumerable<(string Key, string Yaml)> entries) =>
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
