using System.Text;
using Eos.Common.Text;

namespace Eos.Models;

/// <summary>Makes a model for each combination of some variations' values. The last one varies fastest.</summary>
internal sealed class Variants(string baseName, ModelDraft start, Variation[] variations)
{
    // A comma or a blank would split a column's name in CSV or text. No formula has the signs that stand for them.
    private const char Link = '&';
    private const char Comma = ':';
    private const char Blank = '~';

    public Model[] Build()
    {
        RefuseRepeatedKeys();
        RefuseTooMany();
        return [.. Extend(start, names: [])];
    }

    /// <summary>A value as a name holds it. A blank counts only between two words, as in <c>a and b</c>.</summary>
    private static string AsOneWord(string value)
    {
        static bool IsOfWord(char c) => char.IsLetterOrDigit(c) || c is '_' or '.';

        var word = new StringBuilder();
        foreach (string piece in value.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries))
        {
            if (word.Length > 0 && IsOfWord(word[^1]) && IsOfWord(piece[0]))
            {
                word.Append(Blank);
            }

            word.Append(piece);
        }

        return word.Replace(',', Comma).ToString();
    }

    private void RefuseRepeatedKeys()
    {
        HashSet<string> keys = [];
        foreach (Variation variation in variations)
        {
            if (!keys.Add(variation.KeyIn(start).Full))
            {
                throw variation.Written.Error($"{variation.Key.Text} is varied twice; give all its values at once");
            }
        }
    }

    private void RefuseTooMany()
    {
        int count = 1;
        foreach (Variation variation in variations)
        {
            count *= variation.Values.Count;
            if (count > ModelBuilder.MostVariants)
            {
                string product = string.Join(" × ", variations.Select(each => each.Values.Count));
                throw variation.Written.Error(
                    $"the values make {product} models, and {ModelBuilder.MostVariants} is the most"
                );
            }
        }
    }

    /// <summary>The models that follow from a draft which has had one value of each of the first variations.</summary>
    private List<Model> Extend(ModelDraft draft, string[] names)
    {
        if (names.Length == variations.Length)
        {
            return [new(string.Join(Link, names), draft, baseName)];
        }

        Variation variation = variations[names.Length];
        HashSet<string> taken = [];
        List<Model> models = [];
        foreach (string value in variation.Values)
        {
            ModelDraft edited = draft.Copy().Set([variation.SettingOf(value)]);
            string word = AsOneWord(variation.Spelling(value, edited));
            if (!taken.Add(word))
            {
                throw variation.Written.Error(
                    $"{variation.Key.Text} has the value {Wording.Quote(value)} twice; give each value once"
                );
            }

            string name = $"{LabelOf(variation)}={word}";
            models.AddRange(Extend(edited, [.. names, name]));
        }

        return models;
    }

    private string LabelOf(Variation variation)
    {
        SettingKey key = variation.KeyIn(start);
        bool isAmbiguous = variations.Count(other => other.KeyIn(start).Short == key.Short) > 1;
        return isAmbiguous ? key.Full : key.Short;
    }
}
