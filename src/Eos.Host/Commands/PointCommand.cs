using Eos.Common.Text;
using Eos.Evaluation;
using Eos.Host.Cli;
using Eos.Host.Output;
using Eos.Host.Points;
using Eos.Host.Setup;

namespace Eos.Host.Commands;

internal static class PointCommand
{
    public static int Run(Settings settings, Terminal terminal)
    {
        Model model = ModelList.One(settings, terminal);
        using var grid = new GridSource(settings, model);
        if (grid.Count != 1)
        {
            throw grid
                .Axes.First(axis => axis.Count > 1)
                .Node.Error("'eos point' takes one value; 'eos table' takes many");
        }

        if (settings["output"] is not null || settings["format"] is { Text: not "text" })
        {
            return TableCommand.Write("point", settings, model, terminal);
        }

        EquationOfState eos = model.Bind(grid.Species);
        Quantity[] columns = ColumnChoice.Read(settings, grid.Given, eos);
        var run = new ModelRun(
            eos,
            [.. columns.Select(quantity => quantity.Name), "rho", "T", "phase", "solid_fraction"],
            grid.Given,
            threads: 1
        );
        PointBlock block = grid.CreateBlock(capacity: 1);
        grid.Read(block);
        run.Evaluate(block);

        bool byTerm = settings.IsOn("by-term");
        terminal.Print($"{model.Name}: {grid.Composition}{(grid.Species.Length > 1 ? " by mass" : "")}");
        terminal.Print();
        terminal.PrintAligned(
            columns
                .Where(quantity =>
                    quantity.Formula != Formula.Flags && !(byTerm && quantity.Formula == Formula.TermFunction)
                )
                .Select(quantity => Row(quantity, run[quantity.Name].Span[0]))
        );
        if (byTerm)
        {
            PrintTerms(run, terminal);
        }

        PrintFlags(run, grid.Composition, terminal);
        return 0;
    }

    private static string[] Row(Quantity quantity, double value) =>
        quantity.Formula == Formula.Phase
            ? [quantity.Name, Column.Of(quantity).Word(value) ?? "none"]
            : [quantity.Name, NumberText.Brief(value, 8), quantity.Unit, quantity.Meaning];

    private static void PrintTerms(ModelRun run, Terminal terminal)
    {
        TermPhase absent = run["phase"].Span[0] == (int)Phase.Solid ? TermPhase.Liquid : TermPhase.Solid;
        string[] ids = [.. run.Eos.Model.Terms.Where(term => term.Description.Phase != absent).Select(term => term.Id)];
        string[] Sum(string title, params string[] terms) =>
            [
                title,
                .. Quantities.Reduced.Select(function =>
                    NumberText.Brief(terms.Sum(id => run[$"{id}.{function.Name}"].Span[0]))
                ),
            ];

        terminal.Print();
        terminal.PrintAligned([
            ["per ion, over kT", .. Quantities.Reduced.Select(function => function.Name)],
            .. ids.Select(id => Sum(id, id)),
            Sum("total", ids),
        ]);
    }

    private static void PrintFlags(ModelRun run, Composition composition, Terminal terminal)
    {
        double Value(string column) => run[column].Span[0];
        var flags = (Validity)Value("flags");
        terminal.Print();
        terminal.Print($"flags: {(flags == Validity.None ? "none" : FlagNames.Join(flags))}");
        foreach (
            (Validity flag, string name, string meaning) in FlagNames.All.Where(entry => flags.HasFlag(entry.Flag))
        )
        {
            terminal.Print($"  {name}: {meaning}");
            foreach (
                string cause in FlagCauses.Of(
                    flag,
                    run.Eos,
                    Value("rho"),
                    Value("T"),
                    Value("solid_fraction"),
                    composition.Fractions
                )
            )
            {
                terminal.Print($"    {cause}");
            }
        }
    }
}
