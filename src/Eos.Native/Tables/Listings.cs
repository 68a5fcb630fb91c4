namespace Eos.Native.Tables;

/// <summary>The tables that say what there is.</summary>
internal static class Listings
{
    public static Table OfModels() =>
        new(["model", "description"], Model.Names.Select(name => new[] { name, Model.DescriptionOf(name) }));

    public static Table OfTerms(IEnumerable<TermDescription> terms) =>
        new(
            ["term", "phase", "options", "summary", "citation"],
            from term in terms
            let options = string.Join(", ", term.Options.Select(option => option.Name))
            select new[] { term.Id, PhaseOf(term), options, term.Summary, term.Citation }
        );

    /// <summary>Every column of a model for these species, and whether a table has it unasked.</summary>
    public static Table OfColumns(EquationOfState eos)
    {
        HashSet<string> usual = [.. eos.DefaultQuantities.Select(quantity => quantity.Name)];
        return new(
            ["column", "units", "meaning", "default"],
            from quantity in eos.Quantities
            select new[]
            {
                quantity.Name,
                quantity.Unit,
                quantity.Meaning,
                usual.Contains(quantity.Name) ? "yes" : "no",
            }
        );
    }

    private static string PhaseOf(TermDescription term) =>
        term.Phase switch
        {
            TermPhase.Liquid => "liquid",
            TermPhase.Solid => "solid",
            _ => "both",
        };
}
