using Eos.Common.Text;
using Eos.Formulas;
using Eos.Models;

namespace Eos.Comparisons;

/// <summary>Finds the settings in which models differ.</summary>
internal static class ModelSettings
{
    /// <summary>Each key, as <see cref="Model.With"/> names it, with every model's value.</summary>
    public static IEnumerable<(string Key, string[] Values)> ThatDiffer(IReadOnlyList<Model> models)
    {
        Dictionary<string, string>[] choices = [.. models.Select(model => Choices(model, models))];
        foreach (string key in choices.SelectMany(each => each.Keys).Distinct())
        {
            // The options of a term that only some models have are no news.
            bool isTerm = !key.Contains('.');
            bool isInAll = choices.All(each => each.ContainsKey(key));
            string[] values = [.. choices.Select(each => each.GetValueOrDefault(key, "off"))];
            if ((isTerm || isInAll) && values.Any(value => value != values[0]))
            {
                yield return (key, values);
            }
        }
    }

    /// <summary>Every choice of a model, by the key that would set it.</summary>
    private static Dictionary<string, string> Choices(Model model, IReadOnlyList<Model> models)
    {
        Dictionary<string, string> choices = [];
        foreach (ModelTerm term in model.Terms)
        {
            choices[term.Id] = "on";
            foreach ((string key, string yaml) in term.Entries)
            {
                if (term.Choices.Definition is null || key != FormulaSet.CoefficientsKey)
                {
                    choices[$"{term.Id}.{key}"] = yaml;
                }
            }

            // A part's coefficients are settings of their own, below.
            foreach (string part in term.Choices.Parts.Keys)
            {
                if (term.Choices.FormulaOf(part) is { } formulas)
                {
                    choices[$"{term.Id}.{part}"] = FlowYaml.Mapping((formulas with { Coefficients = [] }).Entries);
                }
            }

            // A default that follows the fit is no change of its own.
            ModelTerm[] alike = [.. models.SelectMany(each => each.Terms).Where(each => each.Id == term.Id)];
            foreach ((string name, double value) in term.Coefficients)
            {
                if (alike.Any(each => States(each, name)))
                {
                    choices[$"{term.Id}.{name}"] = NumberText.Exact(value);
                }
            }

            // A formula may have taken the place of a plugin's term.
            choices.TryAdd($"{term.Id}.{FormulaSet.FormulaKey}", "none");
        }

        foreach ((string key, string value) in model.Phase.Settings)
        {
            choices[$"phase.{key}"] = value;
        }

        return choices;
    }

    private static bool States(ModelTerm term, string coefficient) =>
        term.Choices.Definition is not null
        || term.Choices.SetCoefficients.ContainsKey(coefficient)
        || coefficient.Contains('.');
}
