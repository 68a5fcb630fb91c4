using Eos.Common.Text;
using Eos.Evaluation.StateSlopes;
using Eos.Models;

namespace Eos.Evaluation;

/// <summary>What is said about a column that a model lacks. Case tells columns apart, so none is guessed.</summary>
internal static class UnknownColumn
{
    public static EosInputException Error(string name, EquationOfState eos)
    {
        string[] allowed =
        [
            .. Quantities.Default(eos.Model.Terms).Select(quantity => quantity.Name),
            .. Quantities.OnRequest.Select(quantity => quantity.Name),
            .. Quantities.OfTransition.Where(eos.Quantities.Contains).Select(quantity => quantity.Name),
            $"{SlopeQuantities.ByDensity}.X",
            $"{SlopeQuantities.ByTemperature}.X",
            $"TERM.{string.Join(" .", Quantities.Reduced.Select(function => function.Name))}",
            .. Quantities.PerSpecies.Select(quantity => $"{quantity.Name}.SPECIES"),
        ];
        return new(
            $"unknown column {Wording.Quote(name)}.{Explain(name, eos)} "
                + $"Allowed for the model {eos.Model.Name}: {string.Join(", ", allowed)}"
        );
    }

    private static string Explain(string name, EquationOfState eos)
    {
        string[] parts = name.Split('.', 2);
        if (parts[0] is SlopeQuantities.ByDensity or SlopeQuantities.ByTemperature)
        {
            return parts.Length == 1 ? $" Name a quantity, as in '{name}.cv'." : MissingSlope(name, parts[1], eos);
        }

        if (parts is ["asked", _])
        {
            return " A table of nearest states has it whatever its columns; it cannot be chosen or drawn.";
        }

        return MissingRule(name) ?? MissingOwner(name, eos) ?? Suggest(name, eos);
    }

    private static string MissingSlope(string name, string of, EquationOfState eos)
    {
        if (eos.Quantities.Any(quantity => quantity.Name == of))
        {
            return $" The column {of} has no derivatives by ln ρ and ln T.";
        }

        string prefix = name[..^of.Length];
        IEnumerable<string> known = eos
            .Quantities.Select(quantity => quantity.SlopeOf?.Name)
            .OfType<string>()
            .Distinct();
        string[] meant = [.. Suggestions.For(of, known).Select(each => prefix + each)];
        return MissingRule(of) ?? MissingOwner(of, eos) ?? Wording.DidYouMean(name, meant);
    }

    private static string? MissingRule(string name) =>
        Array.Exists(Quantities.OfTransition, quantity => quantity.Name == name)
            ? $" It needs the phase rule free-energy. {Remedy.FreeEnergyRule}=free-energy the model has it."
            : null;

    /// <summary>The name is well formed, but its term is off or its species is absent.</summary>
    private static string? MissingOwner(string name, EquationOfState eos)
    {
        string[] parts = name.Split('.', 2);
        TermDescription? owner = eos.Model.Catalog.Terms.FirstOrDefault(term =>
            term.Id == parts[0] || term.Columns.Any(column => column.Name == name)
        );
        if (owner is not null && eos.Model.Terms.All(term => term.Id != owner.Id))
        {
            return $" It needs the term {owner.Id}, which is off in this model.";
        }

        if (owner is not null && parts.Length == 1)
        {
            return $" Name one of the term's functions, as in '{owner.Id}.f'.";
        }

        if (!Array.Exists(Quantities.PerSpecies, family => family.Name == parts[0]))
        {
            return null;
        }

        if (parts.Length == 1)
        {
            return $" Name a species, as in '{name}.{eos.Species[0].Name}'.";
        }

        if (Nuclides.Find(parts[1]) is not { } nuclide)
        {
            return null;
        }

        return eos.Species.Any(species => species.Name == nuclide.Name)
            ? $" Did you mean '{parts[0]}.{nuclide.Name}'?"
            : $" The composition has no {nuclide.Name}.";
    }

    private static string Suggest(string name, EquationOfState eos)
    {
        // A name with a dot is of a term or a species, and one without is not.
        Quantity[] candidates = name.Contains('.')
            ? [.. eos.Quantities]
            : [.. eos.Quantities.Where(quantity => !quantity.Name.Contains('.')), .. Quantities.PerSpecies];
        string[] meant = Suggestions.For(name, candidates.Select(quantity => quantity.Name));
        if (meant is ["P"] && name.Contains("gas", StringComparison.OrdinalIgnoreCase))
        {
            return $"{Wording.DidYouMean(name, meant)} P is the total, with photons if the model has them.";
        }

        if (meant.Length < 2)
        {
            return Wording.DidYouMean(name, meant);
        }

        // The meanings let the user choose: to one eta is the ions' Tp/T, to another the electrons' degeneracy.
        string Explained(string column) => $"'{column}' ({candidates.First(each => each.Name == column).Meaning})";
        return $" Did you mean {string.Join(" or ", meant.Select(Explained))}?";
    }
}
