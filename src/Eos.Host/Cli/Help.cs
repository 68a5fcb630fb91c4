using Eos.Evaluation;

namespace Eos.Host.Cli;

/// <summary>What follows the parser's own help: examples, and the columns.</summary>
internal static class Help
{
    public static void PrintExtras(Verb? verb, Terminal terminal)
    {
        if (verb?.Kind == Verbs.Table)
        {
            terminal.Print("Columns:");
            terminal.PrintAligned(
                [
                    .. Quantities
                        .Standard.Append(Quantities.SolidFraction)
                        .Select(quantity => new[] { quantity.Name, quantity.Unit, quantity.Meaning }),
                    .. TermCatalog
                        .Standard.Terms.SelectMany(term => term.Columns)
                        .Select(column => new[] { column.Name, column.Unit, column.Meaning }),
                    .. Quantities.PerSpecies.Select(quantity =>
                        new[] { $"{quantity.Name}[.SPECIES]", quantity.Unit, quantity.Meaning }
                    ),
                    .. Quantities.Reduced.Select(function => new[] { $"TERM.{function.Name}", "", function.Meaning }),
                ],
                "  "
            );
            terminal.Print();
        }

        terminal.Print("Examples:");
        string[] examples = verb is null
            ?
            [
                "run configs/studies/old-vs-new-q.yaml",
                .. Verb.OfStudies.Take(3).Select(each => $"{each.Name} {each.Examples[0]}"),
            ]
            : [.. verb.Examples.Select(example => $"{verb.Name} {example}")];
        Array.ForEach(examples, example => terminal.Print($"  eos {example}"));
    }
}
