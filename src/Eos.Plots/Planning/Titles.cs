using Eos.Plots.Charts;
using Eos.Points;
using Eos.Tables;

namespace Eos.Plots.Planning;

/// <summary>The default titles, which say whose numbers a figure shows, and of what.</summary>
internal static class Titles
{
    // More are counted, since the legend names them.
    private const int MostNames = 3;

    /// <summary>The models with their edits. The link stands before the last one.</summary>
    public static string Names(IReadOnlyList<Model> models, string link = "and")
    {
        if (models is [Model only])
        {
            return With(BaseNameOf(only), only.Edits);
        }

        string[] shared = [.. models[0].Edits.Where(edit => models.All(model => model.Edits.Contains(edit)))];
        string[][] own = [.. models.Select(model => model.Edits.Except(shared).ToArray())];
        if (models.All(model => model.BaseName == models[0].BaseName) && Varied(own, link) is { } varied)
        {
            return With(BaseNameOf(models[0]), [.. shared, varied]);
        }

        string names =
            models.Count > MostNames
                ? $"{models.Count} models"
                : Listed([.. models.Select((model, index) => With(BaseNameOf(model), own[index]))], link);
        return shared is [] ? names : With($"{names}, each", shared);
    }

    /// <summary>The models, the input file, and the composition where all points share one.</summary>
    public static string Of(string models, PointSource points)
    {
        string? mixture = points.Composition is { } composition ? Typography.Mixture(composition) : null;
        string?[] parts = [models, points.Name, mixture];
        return string.Join(", ", parts.OfType<string>());
    }

    /// <summary>The models, and the matter of their phase diagram.</summary>
    public static string OfPhaseDiagram(TableSubject subject) => $"{Names(subject.Models)}, {MatterOf(subject)}";

    /// <summary>The species and the density of a phase diagram.</summary>
    public static string MatterOf(TableSubject subject)
    {
        string species = Listed([.. subject.Species.Select(each => Typography.Nuclide(each.Name))], "and");
        return $"{species} at {Typography.Number(subject.Axes[0][0])} g cm⁻³";
    }

    /// <summary>As in "Melting of ¹²C, pc2010". A star is named by its file.</summary>
    public static string OfTransition(string transition, TableSubject subject)
    {
        string? mixture = subject.Composition is { } composition ? Typography.Mixture(composition) : null;
        string?[] matter = [subject.Points?.Name, mixture];
        string known = string.Join(", ", matter.OfType<string>());
        return $"{transition}{(known == "" ? "" : " of ")}{known}, {Names(subject.Models)}";
    }

    private static string With(string name, IReadOnlyList<string> edits) =>
        edits.Count == 0 ? name : $"{name} with {string.Join(", ", edits)}";

    private static string Listed(string[] words, string link) => $"{string.Join(", ", words[..^1])} {link} {words[^1]}";

    /// <summary>As in "phase.gamma=120 and 175" for each key, if the models' own edits are of the same keys.</summary>
    private static string? Varied(string[][] editsOfModel, string link)
    {
        IEnumerable<string[]> settings = editsOfModel.SelectMany(edits => edits).Select(edit => edit.Split('=', 2));
        ILookup<string, string> valuesOfKey = settings.ToLookup(setting => setting[0], setting => setting[1]);
        if (valuesOfKey.Count == 0 || valuesOfKey.Any(values => values.Count() != editsOfModel.Length))
        {
            return null;
        }

        return string.Join(", ", valuesOfKey.Select(values => Varied(values.Key, [.. values.Distinct()], link)));
    }

    private static string Varied(string key, string[] values, string link) =>
        values.Length > MostNames ? $"{values.Length} values of {key}" : $"{key}={Listed(values, link)}";

    /// <summary>A model that is read back from a result keeps its name, but not the list of its edits.</summary>
    private static string BaseNameOf(Model model)
    {
        bool claimsToBeNamed = model.Edits.Count == 0 && Model.Names.Contains(model.BaseName);
        return claimsToBeNamed && !IsAsItComes(model) ? $"edited {model.BaseName}" : model.BaseName;
    }

    private static bool IsAsItComes(Model model)
    {
        try
        {
            return Model.Load(model.BaseName, model.Catalog).ToYaml() == model.ToYaml();
        }
        catch (EosInputException)
        {
            // Its catalog lacks a term of the named model.
            return false;
        }
    }
}
