using System.Globalization;

namespace Eos.Common.Text;

/// <summary>The pieces that messages share.</summary>
internal static class Wording
{
    private const int LongestQuote = 80;

    /// <summary>"unknown term 'x'. Did you mean 'y'? Allowed: …"</summary>
    public static string Unknown(string kind, string found, IEnumerable<string> allowed, params Synonyms[] more)
    {
        string[] names = [.. allowed];
        string list = names.Length > 0 ? string.Join(", ", names) : "none";
        return $"unknown {kind} {Quote(found)}.{Suggest(found, names, more)} Allowed: {list}";
    }

    /// <summary>" Did you mean 'y'?", or nothing.</summary>
    public static string Suggest(string found, IEnumerable<string> allowed, params Synonyms[] more) =>
        DidYouMean(found, Suggestions.For(found, allowed, more));

    public static string DidYouMean(string found, string[] meant)
    {
        if (meant.Length == 0)
        {
            return "";
        }

        string question = $" Did you mean {string.Join(" or ", meant.Select(name => Quote(name)))}?";
        return Suggestions.IsLogarithmOf(found, meant[0])
            ? $"{question} That is the quantity itself, not its logarithm."
            : question;
    }

    /// <summary>The one allowed word that the text is, whatever its case; or null.</summary>
    public static string? InAnyCase(string text, IEnumerable<string> allowed)
    {
        string[] alike = [.. allowed.Where(word => word.Equals(text, StringComparison.OrdinalIgnoreCase)).Distinct()];
        if (alike.Contains(text))
        {
            return text;
        }

        return alike.Length == 1 ? alike[0] : null;
    }

    public static string Quote(ReadOnlySpan<char> text) =>
        text.Length > LongestQuote
            ? $"'{Printable(text[..LongestQuote].ToString())}…'"
            : $"'{Printable(text.ToString())}'";

    /// <summary>Spells out control characters, so that users' text cannot steer a terminal or break a line.</summary>
    public static string Printable(string text) =>
        text.Any(IsUnprintable)
            ? string.Concat(text.Select(c => IsUnprintable(c) ? $"\\u{(int)c:x4}" : c.ToString()))
            : text;

    public static string Point(double rho, double temperature) =>
        $"rho = {NumberText.Brief(rho)} g/cm³, T = {NumberText.Brief(temperature)} K";

    /// <summary>The text with single blanks for its line breaks, and its control characters spelled out.</summary>
    public static string OnOneLine(string text) =>
        Printable(string.Join(' ', text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)));

    public static string Count(long count, string noun) => $"{count} {noun}{(count == 1 ? "" : "s")}";

    // U+FFFE and U+FFFF are no characters, and XML forbids them.
    private static bool IsUnprintable(char c) =>
        c is '\uFFFE' or '\uFFFF'
        || char.GetUnicodeCategory(c)
            is UnicodeCategory.Control
                or UnicodeCategory.Format
                or UnicodeCategory.LineSeparator
                or UnicodeCategory.ParagraphSeparator;
}
