using Eos.Tables;

namespace Eos.Host.Cli;

/// <summary>What follows the parser's own help: the columns, and examples.</summary>
internal static class Help
{
    private const int CommandsShownFirst = 3;

    public static void PrintExtras(Verb? verb, Terminal terminal)
    {
        if (verb?.Kind == Verbs.Table)
        {
            PrintColumns(terminal);
        }

        terminal.Print("Examples:");
        foreach (string example in Examples(verb))
        {
            terminal.Print($"  eos {example}");
        }
    }

    private static void PrintColumns(Terminal terminal)
    {
        IEnumerable<TermColumn> ofTerms = TermCatalog.Standard.Terms.SelectMany(term => term.Columns);
        string[][] rows =
        [
            .. Column.Standard.Select(column => new[] { column.Name, column.Unit, column.Meaning }),
            .. ofTerms.Select(column => new[] { column.Name, column.Unit, column.Meaning }),
            .. Column.OfTransition.Select(column => new[] { column.Name, column.Unit, column.Meaning }),
            ["d_dlnrho.X", "that of X", "∂X/∂ln ρ at constant temperature, of any number above"],
            ["d_dlnT.X", "that of X", "∂X/∂ln T at constant density"],
            .. Column.OfEachSpecies.Select(column => new[] { $"{column.Name}[.SPECIES]", column.Unit, column.Meaning }),
            .. Column.OfEachTerm.Select(column => new[] { $"TERM.{column.Name}", column.Unit, column.Meaning }),
        ];
        terminal.Print("Columns:");
        terminal.PrintAligned(rows, indent: "  ");
        terminal.Print();
    }

    private static IEnumerable<string> Examples(Verb? verb)
    {
        if (verb is not null)
        {
            return verb.Examples.Select(example => $"{verb.Name} {example}");
        }

        IEnumerable<string> firstOfEach = Verb
            .OfStudies.Take(CommandsShownFirst)
            .Select(each => $"{each.Name} {each.Examples[0]}");
        return firstOfEach.Prepend("run configs/studies/old-vs-new-q.yaml");
    }
}
