using Eos.Common.Text;
using Eos.Models;

namespace Eos.Plugins;

/// <summary>Advice on a word that stands where a term's id should.</summary>
internal static class UnknownTerm
{
    // Shorter words of a summary are such as "the" and "gas".
    private const int ShortestTellingWord = 5;

    /// <summary>A sentence that starts with a space, or nothing.</summary>
    public static string Advice(string word, IReadOnlyList<TermDescription> terms)
    {
        if (word.Split('.', 2) is [string id, string option] && terms.Any(term => term.Id == id))
        {
            return $" In a file, an option goes under its term: {Wording.Quote($"{id}: {{ {option}: … }}")}.";
        }

        if (word == "phase")
        {
            return " It is no term: a setting reads 'phase.rule=…', and in a file 'phase' is indented like 'terms'.";
        }

        List<string> settings =
        [
            .. terms.Where(term => term.Options.Any(each => each.Name == word)).Select(term => $"{term.Id}.{word}"),
        ];
        if (PhaseRule.Meanings.ContainsKey(word))
        {
            settings.Add($"phase.{word}");
        }

        if (settings.Count > 0)
        {
            return $" It is an option: {string.Join(" or ", settings)}.";
        }

        // A term's summary holds the other words for it.
        Synonyms[] summaries = [.. terms.Select(term => new Synonyms(term.Id, TellingWords(term.Summary)))];
        string[] ids = [.. terms.Select(term => term.Id)];
        string byName = Wording.Suggest(word, ids);
        return byName != "" ? byName : Wording.Suggest(word, ids, summaries);
    }

    private static string TellingWords(string summary) =>
        string.Join(' ', summary.Split(' ', ',', '.').Where(word => word.Length >= ShortestTellingWord));
}
