using System.Text.RegularExpressions;
using Eos.Files.Input.Text;

namespace Eos.Files.Input.Formats.Plain;

/// <summary>The names in a line, read in one of the ways that a header can be written.</summary>
internal sealed partial record HeaderNames(char Separator, string[] Names)
{
    /// <summary>The separators, the least likely to be part of a name first.</summary>
    public static readonly char[] Separators = ['\t', ';', ',', '|', FieldSplitter.Blanks];

    // This stops a bracket that is never closed from swallowing a long line.
    private const int LongestName = 200;

    /// <summary>Every way to read the text as two names or more.</summary>
    public static IEnumerable<HeaderNames> Readings(string text)
    {
        List<HeaderNames> readings =
        [
            .. Separators.Select(separator => new HeaderNames(separator, At(text, separator))),
        ];
        readings.Add(new(FieldSplitter.Blanks, AtWideGaps(text)));
        return readings.Where(reading => reading.Names.Length >= 2 && !reading.IsOnlyAligned);
    }

    /// <summary>
    /// The names between separators. Between blanks, a unit in brackets stays with the name before it.
    /// </summary>
    public static string[] At(string text, char separator)
    {
        string[] fields = [.. FieldSplitter.Cut(text, separator).Select(field => field.Replace('\n', ' '))];
        if (separator != FieldSplitter.Blanks)
        {
            return fields;
        }

        List<string> names = [];
        foreach (string word in fields)
        {
            if (names.Count > 0 && Continues(names[^1], word))
            {
                names[^1] += $" {word}";
            }
            else
            {
                names.Add(word);
            }
        }

        return [.. names];
    }

    /// <summary>The names between tabs or runs of two blanks or more, so that a name may hold single blanks.</summary>
    public static string[] AtWideGaps(string text) =>
        [.. WideGap().Split(text.Trim()).Select(name => FieldSplitter.Unquote(name))];

    /// <summary>Tabs that only align the columns leave empty names between them.</summary>
    private bool IsOnlyAligned => Separator == '\t' && Names.Skip(1).Contains("");

    private static bool Continues(string name, string word)
    {
        bool isBracketOpen = name.AsSpan().LastIndexOfAny('[', '(') > name.AsSpan().LastIndexOfAny(']', ')');
        bool isItsUnit = word is ['[' or '(', ..] && name is not ['[' or '(', ..];
        return (isBracketOpen || isItsUnit) && name.Length < LongestName;
    }

    [GeneratedRegex(@"\s{2,}|\t")]
    private static partial Regex WideGap();
}
