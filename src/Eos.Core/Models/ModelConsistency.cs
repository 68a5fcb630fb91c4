namespace Eos;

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
                return $"{first.Id} and {term.Id} both fill the role '{term.Description.Role}', which would count it twice. "
                    + $"Switch one off: '--set {first.Id}=off', or '{first.Id}: off' under 'terms'";
            }

            if (term.Description.Conflict?.Invoke(new(term.Options)) is { } conflict)
            {
                return $"{term.Id}: {conflict}";
            }
        }

        return null;
    }

    public static IEnumerable<string> Warnings(IReadOnlyList<ModelTerm> terms, PhaseRule phase)
    {
        IEnumerable<string> shared = terms.SelectMany(term => term.Description.Options).Where(option => option.IsShared).Select(option => option.Name);
        foreach (string name in shared.Distinct())
        {
            ModelTerm[] holders = [.. terms.Where(term => term.Description.Options.Any(option => option.IsShared && option.Name == name))];
            if (holders.Any(term => term.Options[name] != holders[0].Options[name]))
            {
                yield return $"the terms disagree on '{name}': {string.Join(", ", holders.Select(term => $"{term.Id} has {term.Options[name]}"))}";
            }
        }

        bool liquid = terms.Any(term => term.Description.Phase == TermPhase.Liquid), solid = terms.Any(term => term.Description.Phase == TermPhase.Solid);
        if (liquid != solid && phase.Criterion != (liquid ? PhaseCriterion.Liquid : PhaseCriterion.Solid))
        {
            yield return $"it has no term for the {(liquid ? "solid" : "liquid")}, which its phase rule can choose; consider phase.rule={(liquid ? "liquid" : "solid")}";
        }
    }
}
