namespace Eos.Models;

/// <summary>Makes a model for each combination of some variations' values. The last one varies fastest.</summary>
internal sealed class Variants(string baseName, ModelDraft start, Variation[] variations)
{
    // Between the settings in a name. A comma or a blank would split a column's name in CSV or text.
    private const char Link = '&';

    public Model[] Build()
    {
        RefuseRepeatedKeys();
        RefuseTooMany();
        return [.. Extend(start, names: [])];
    }

    private void RefuseRepeatedKeys()
    {
        HashSet<string> keys = new(StringComparer.OrdinalIgnoreCase);
        foreach (Variation variation in variations)
        {
            if (!keys.Add(variation.Key.Text))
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
            string name = $"{LabelOf(variation)}={variation.Spelling(value, edited)}";
            if (!taken.Add(name))
            {
                throw variation.LacksDifferentValues();
            }

            models.AddRange(Extend(edited, [.. names, name]));
        }

        return models;
    }

    private string LabelOf(Variation variation)
    {
        bool isAmbiguous = variations.Count(other => other.ShortKey == variation.ShortKey) > 1;
        return isAmbiguous ? variation.Key.Text.ToLowerInvariant() : variation.ShortKey;
    }
}
