using Fastenshtein;

namespace Eos.Common.Text;

/// <summary>Finds what an unknown name may have meant. No suggestion is better than a far-fetched one.</summary>
internal static class Suggestions
{
    // More candidates than this are a list to read, not a suggestion.
    private const int MostSuggestions = 3;

    // Any two names of one or two letters are alike, so a likeness between them means nothing.
    private const int ShortestComparable = 3;

    // A name may have one slip, and one more for each so many letters.
    private const int LettersPerSlip = 8;

    // The synonyms are many, so a short word is near one of them by chance.
    private const int ShortestMisspeltSynonym = 6;

    private const int LongestName = 80;

    private static readonly string[] LogarithmPrefixes = ["log10", "log", "ln", "lg"];

    /// <summary>The allowed names that were most likely meant; often none.</summary>
    public static string[] For(string found, IEnumerable<string> allowed, params Synonyms[] more)
    {
        string word = Plain(found);
        if (word.Length is 0 or > LongestName)
        {
            return [];
        }

        string[] names = [.. allowed.Distinct()];
        Synonyms[] synonyms = [.. Synonyms.Usual, .. more];
        string[] meant = SameMeaning(word, names, synonyms);
        if (meant.Length == 0 && WithoutLogarithm(word) is { } quantity)
        {
            meant = SameMeaning(quantity, names, synonyms);
        }

        // A star's file may have only logRho for rho.
        if (meant.Length == 0)
        {
            meant = [.. names.Where(name => IsLogarithmOf(name, word))];
        }

        if (meant.Length == 0 && word.Length >= ShortestComparable)
        {
            meant = Misspelt(word, names, synonyms);
        }

        if (meant.Length == 0 && word.Length >= ShortestComparable)
        {
            meant = [.. names.Where(name => IsShortFor(word, name))];
        }

        return meant.Length <= MostSuggestions ? meant : [];
    }

    /// <summary>Whether the first name is the logarithm of the second, as logT is of temperature.</summary>
    public static bool IsLogarithmOf(string logarithm, string name) =>
        WithoutLogarithm(Plain(logarithm)) is { } quantity
        && (
            SameMeaning(quantity, [name], Synonyms.Usual).Length > 0
            || SameMeaning(Plain(name), [quantity], Synonyms.Usual).Length > 0
        );

    /// <summary>A name without what people vary freely: case, dashes, underscores and brackets.</summary>
    private static string Plain(string name) =>
        string.Concat(name.Where(c => c is not ('-' or '–' or '—' or '_' or ' ' or '(' or ')'))).ToLowerInvariant();

    private static string? WithoutLogarithm(string word)
    {
        string? prefix = Array.Find(LogarithmPrefixes, each => word.StartsWith(each, StringComparison.Ordinal));
        return prefix is null ? null : word[prefix.Length..];
    }

    private static string[] SameMeaning(string word, string[] names, Synonyms[] synonyms) =>
        [
            .. names
                .Where(name => Plain(name) == word)
                .Union(names.Where(name => SynonymsOf(name, synonyms).Contains(word))),
        ];

    private static IEnumerable<string> SynonymsOf(string name, Synonyms[] synonyms)
    {
        string plain = Plain(name);
        return synonyms
            .Where(entry => entry.Names.Split(' ').Any(each => Plain(each) == plain))
            .SelectMany(entry => $"{entry.Names} {entry.OtherWords}".Split(' '))
            .Select(Plain);
    }

    private static string[] Misspelt(string word, string[] names, Synonyms[] synonyms)
    {
        int SlipsFrom(string name)
        {
            IEnumerable<string> others = word.Length >= ShortestMisspeltSynonym ? SynonymsOf(name, synonyms) : [];
            return others.Append(Plain(name)).Min(spelling => Slips(word, spelling));
        }

        ILookup<int, string> bySlips = names.ToLookup(SlipsFrom);
        for (int slips = 1; slips <= 1 + word.Length / LettersPerSlip; slips++)
        {
            if (bySlips.Contains(slips))
            {
                return [.. bySlips[slips]];
            }
        }

        return [];
    }

    /// <summary>The edit distance, where two neighbours that changed places are one slip.</summary>
    private static int Slips(string word, string spelling)
    {
        if (spelling.Length < ShortestComparable)
        {
            return int.MaxValue;
        }

        int i = word.AsSpan().CommonPrefixLength(spelling);
        bool isSwap = i + 1 < word.Length && $"{word[..i]}{word[i + 1]}{word[i]}{word[(i + 2)..]}" == spelling;
        return isSwap ? 1 : Levenshtein.Distance(word, spelling);
    }

    /// <summary>Whether the word is the start of the name or its last part, as "kind" is of "plot-kind".</summary>
    private static bool IsShortFor(string word, string name) =>
        Plain(name).StartsWith(word, StringComparison.Ordinal) || Plain(name.Split('-', '_')[^1]) == word;
}
