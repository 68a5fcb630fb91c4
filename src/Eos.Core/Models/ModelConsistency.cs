using Eos.Common.Config;
using Eos.Formulas;

namespace Eos.Models;

/// <summary>Choices that cannot work together, and choices that are doubtful.</summary>
internal static class ModelConsistency
{
    public static string? Error(IReadOnlyList<ModelTerm> terms, PhaseRule phase)
    {
        if (terms.Count == 0)
        {
            return "it has no terms; list some under 'terms', or use 'extends'";
        }

        if (phase.MinGamma >= phase.MaxGamma)
        {
            return "phase.min-gamma must be below phase.max-gamma";
        }

        foreach (ModelTerm term in terms)
        {
            ModelTerm first = terms.First(other => other.Description.Role == term.Description.Role);
            if (first.Id != term.Id)
            {
                return $"{first.Id} and {term.Id} both fill the role '{term.Description.Role}', "
                    + "which would count it twice. "
                    + $"Switch one off: '--set {first.Id}=off', or '{first.Id}: off' under 'terms'";
            }

            if (term.Conflict() is { } conflict)
            {
                return $"{term.Id}: {conflict}";
            }
        }

        return null;
    }

    public static IEnumerable<string> Warnings(ModelDraft model)
    {
        List<ModelTerm> terms = model.Terms;
        IEnumerable<string> shared = terms
            .SelectMany(term => term.Description.Options)
            .Where(option => option.IsShared)
            .Select(option => option.Name);
        foreach (string name in shared.Distinct())
        {
            ModelTerm[] holders =
            [
                .. terms.Where(term => term.Description.Options.Any(option => option.IsShared && option.Name == name)),
            ];
            if (holders.Any(term => term.Options[name] != holders[0].Options[name]))
            {
                IEnumerable<string> choices = holders.Select(term => $"{term.Id} has {term.Options[name]}");
                yield return $"the terms disagree on '{name}': {string.Join(", ", choices)}";
            }
        }

        foreach (string doubt in RoleDoubts.Among(terms, model.Catalog))
        {
            yield return doubt;
        }

        foreach (string warning in terms.SelectMany(UnusedNames))
        {
            yield return warning;
        }

        foreach (string warning in terms.SelectMany(term => UnusedOptions(term, model)))
        {
            yield return warning;
        }

        if (MissingTerms(model) is { } missing)
        {
            // That also explains any correction that lacks its term.
            yield return missing;
            yield break;
        }

        foreach (string warning in LoneCorrections(terms))
        {
            yield return warning;
        }
    }

    private static IEnumerable<string> UnusedNames(ModelTerm term)
    {
        foreach (FormulaSet formulas in term.Choices.FormulaSets)
        {
            foreach ((string kind, ConfigNode name) in formulas.Unused(term.Choices.Definition?.Valid))
            {
                yield return name.Error($"the formula in {term.Id} does not use its {kind} {name.Text}").Message;
            }
        }
    }

    /// <summary>An inherited option passes, so that a fit can be swapped without undoing what goes with it.</summary>
    private static IEnumerable<string> UnusedOptions(ModelTerm term, ModelDraft model)
    {
        foreach (TermOption option in term.Description.Options)
        {
            string value = term.Options[option.Name];
            bool isChosen = value != option.Values[0] && model.OwnKeys.Contains((term.Id, option.Name));
            if (isChosen && term.WhyUnused(option) is { } reason)
            {
                yield return $"{term.Id}.{option.Name}={value} has no effect: {reason}";
            }
        }
    }

    private static IEnumerable<string> LoneCorrections(List<ModelTerm> terms)
    {
        foreach (ModelTerm term in terms)
        {
            if (term.Description.Corrects is { } role && !terms.Exists(other => other.Description.Role == role))
            {
                yield return $"{term.Id} corrects a term of the role '{role}', and none is on. "
                    + $"Switch one on, or set {term.Id}=off";
            }
        }
    }

    /// <summary>A whole model has terms of the liquid, of the solid and of both, most often by 'extends'.</summary>
    private static string? MissingTerms(ModelDraft model)
    {
        bool Has(TermPhase phase) => model.Terms.Exists(term => term.Description.Phase == phase);
        bool liquid = Has(TermPhase.Liquid);
        bool solid = Has(TermPhase.Solid);
        string addExtends =
            "it has no 'extends', so only the terms that it lists are on. "
            + "To build on a whole model, add 'extends: pc2010'";

        if (liquid != solid && model.Phase.Criterion != (liquid ? PhaseCriterion.Liquid : PhaseCriterion.Solid))
        {
            string present = liquid ? "liquid" : "solid";
            string absent = liquid ? "solid" : "liquid";
            return model.LacksExtends
                ? $"{addExtends}. As it stands, it has no term for the {absent}, which its phase rule can choose"
                : $"it has no term for the {absent}, which its phase rule can choose; consider phase.rule={present}";
        }

        bool isWhole = liquid && solid && Has(TermPhase.Both);
        if (model.LacksExtends && !model.StatesPhaseRule && !isWhole)
        {
            return $"{addExtends}. If it is meant as it stands, giving it a phase rule ends this warning";
        }

        return null;
    }
}
