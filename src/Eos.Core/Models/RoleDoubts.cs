using Eos.Common.Text;

namespace Eos.Models;

/// <summary>Spots a term from outside that may count the physics of another term a second time.</summary>
internal static class RoleDoubts
{
    public static IEnumerable<string> Among(IReadOnlyList<ModelTerm> terms, TermCatalog catalog)
    {
        // The standard terms are made to go together.
        foreach (ModelTerm term in terms.Where(term => !term.Plugin.IsStandard))
        {
            ModelTerm[] others = [.. terms.Where(other => other.Id != term.Id && ShareAPhase(term, other))];
            if (others.Length > 0 && About(term, others, catalog) is { } doubt)
            {
                yield return doubt;
            }
        }
    }

    private static string? About(ModelTerm term, ModelTerm[] others, TermCatalog catalog)
    {
        if (!term.Description.DeclaresRole)
        {
            return $"{term.Title} declares no role, so it may count the physics of another term twice. "
                + "If it replaces a term, switch that one off. To end this warning, set Role in its TermDescription: "
                + "to the role of the term it replaces ('eos terms' shows them), or to a new name for new physics";
        }

        // Two equal roles are an error. This is a role that was meant to be equal, and is not.
        string role = term.Description.Role;
        TermDescription? rival = others
            .Select(other => other.Description)
            .FirstOrDefault(other => Wording.InAnyCase(role, [other.Id, other.Role]) is not null);
        if (rival is null)
        {
            // A role that a compiled term has is no slip, though it may be the start of another.
            bool isKnownRole = catalog.Terms.Any(known => known.Role == role);
            return term.Choices.Definition is null || isKnownRole ? null : Misspelt(term, others);
        }

        return $"{term.Title} has the role {Wording.Quote(role)}, but that of {rival.Id} is '{rival.Role}', "
            + $"so both are counted. If it replaces {rival.Id}, switch that off and give it the role '{rival.Role}'";
    }

    /// <summary>A formula replaces a term by its id. With a slip in id or role, it adds to the term.</summary>
    private static string? Misspelt(ModelTerm term, ModelTerm[] others)
    {
        // Formulas such as mine-1 and mine-2 are meant to be alike.
        TermDescription[] compiled =
        [
            .. others.Where(other => other.Choices.Definition is null).Select(other => other.Description),
        ];
        string[] meant = Suggestions.For(
            term.Description.Role,
            compiled.SelectMany(other => new[] { other.Id, other.Role })
        );
        TermDescription? rival = Array.Find(compiled, other => meant.Contains(other.Id) || meant.Contains(other.Role));
        if (rival is null)
        {
            return null;
        }

        return $"{term.Title} is counted beside {rival.Id}, though its id or role is nearly that term's. "
            + $"To replace that term, use the id {rival.Id}. To add to it, give the formula a 'role' of its own";
    }

    private static bool ShareAPhase(ModelTerm one, ModelTerm other) =>
        one.Description.Phase == other.Description.Phase
        || one.Description.Phase == TermPhase.Both
        || other.Description.Phase == TermPhase.Both;
}
