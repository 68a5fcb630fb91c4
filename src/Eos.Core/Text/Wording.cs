using System.Globalization;
using Fastenshtein;

namespace Eos;

/// <summary>The pieces that messages share.</summary>
internal static class Wording
{
    private const int LongestQuote = 80;

    /// <summary>"unknown term 'x'. Did you mean 'y'? Allowed: …"</summary>
    public static string Unknown(string kind, string found, IEnumerable<string> allowed)
    {
        string[] names = [.. allowed];
        return $"unknown {kind} {Quote(found)}.{Suggest(found, names)} Allowed: {(names.Length > 0 ? string.Join(", ", names) : "none")}";
    }

    public static string Suggest(string found, IEnumerable<string> allowed)
    {
        var distance = new Levenshtein(found[..Math.Min(found.Length, LongestQuote)].ToUpperInvariant());
        string? nearest = allowed.MinBy(name => distance.DistanceFrom(name.ToUpperInvariant()));
        return nearest is not null && distance.DistanceFrom(nearest.ToUpperInvariant()) <= Math.Max(1, (found.Length + 1) / 2) ? $" Did you mean '{nearest}'?" : "";
    }

    public static string Quote(ReadOnlySpan<char> text) =>
        text.Length > LongestQuote ? $"'{Printable(text[..LongestQuote].ToString())}…'" : $"'{Printable(text.ToString())}'";

    /// <summary>Spells out control characters, so that users' text cannot steer a terminal or break a line.</summary>
    public static string Printable(string text) => text.Any(IsUnprintable)
        ? string.Concat(text.Select(c => IsUnprintable(c) ? $"\\u{(int)c:x4}" : c.ToString()))
        : text;

    public static string Point(double rho, double temperature) => $"rho = {NumberText.Brief(rho)} g/cm³, T = {NumberText.Brief(temperature)} K";

    public static string Count(long count, string noun) => $"{count} {noun}{(count == 1 ? "" : "s")}";

    private static bool IsUnprintable(char c) =>
        char.GetUnicodeCategory(c) is UnicodeCategory.Control or UnicodeCategory.Format or UnicodeCategory.LineSeparator or UnicodeCategory.ParagraphSeparator;
}
