using System.Text;
using Eos.Common.Config;

namespace Eos.Files.Records;

/// <summary>Writes values as YAML of one line, in ASCII.</summary>
internal static class YamlText
{
    public static string Flow(ConfigNode node, bool splitAtCommas)
    {
        if (node.Entries is { } entries)
        {
            return Mapping(entries.Select(entry => $"{Scalar(entry.Key.Text)}: {Flow(entry.Value, splitAtCommas)}"));
        }

        bool isList = node.Items is not null || (splitAtCommas && node.Text.Contains(','));
        if (!isList)
        {
            return Scalar(node.Text);
        }

        IReadOnlyList<ConfigNode> items = splitAtCommas ? node.CommaList : node.List;
        return $"[ {string.Join(", ", items.Select(item => Flow(item, splitAtCommas)))} ]";
    }

    public static string Mapping(IEnumerable<string> entries) => $"{{ {string.Join(", ", entries)} }}";

    public static string Scalar(string text) =>
        IsPlain(text) ? text : $"\"{string.Concat(text.EnumerateRunes().Select(Escape))}\"";

    private static bool IsPlain(string text) =>
        text is not ("" or "null")
        && char.IsAsciiLetterOrDigit(text[0])
        && text.All(c => char.IsAsciiLetterOrDigit(c) || c is '-' or '.' or '_' or '/' or '=');

    /// <summary>Separators are escaped too: this text heads CSV files, where a cell could be a formula.</summary>
    private static string Escape(Rune character)
    {
        if (character.Value is >= ' ' and <= '~' and not ('"' or '\\' or ',' or ';'))
        {
            return character.ToString();
        }

        return character.IsBmp ? $"\\u{character.Value:x4}" : $"\\U{character.Value:x8}";
    }
}
