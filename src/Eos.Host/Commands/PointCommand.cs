using Eos.Common.Text;
using Eos.Evaluation;
using Eos.Host.Cli;
using Eos.Host.Setup;
using Eos.Models;
using Eos.Points;
using Eos.Tables;

namespace Eos.Host.Commands;

/// <summary><c>eos point</c>.</summary>
internal static class PointCommand
{
    private const int Digits = 8;

    public static int Run(Settings settings, Terminal terminal)
    {
        Model model = ModelList.One(settings, terminal);
        Grid grid = PointSettings.ReadGrid(settings);
        if (grid.Axes.FirstOrDefault(axis => axis.Count > 1) is { } longAxis)
        {
            string key = Array.Find(PointSettings.Coordinates, each => each.Column == longAxis.Column).Key;
            throw settings[key]!.Error("'eos point' takes one value; 'eos table' takes many");
        }

        if (settings["output"] is not null || settings["format"] is { Text: not "text" })
        {
            return TableCommand.Write("point", settings, model, terminal);
        }

        var run = new Tabulation(model, grid, PointSettings.Table(settings, grid));
        foreach (string name in new[] { "rho", "T", "phase", "solid_fraction", "flags" })
        {
            run.Include(name);
        }

        ResultTable state = run.Blocks().First();
        bool byTerm = settings.IsOn("by-term");
        bool IsListed(Column column) => column.Kind != ColumnKind.Flags && !(byTerm && column.Term is not null);

        terminal.Print($"{model.Name}: {grid.Composition}{(grid.Species.Count > 1 ? " by mass" : "")}");
        terminal.Print();
        terminal.PrintAligned(run.Columns.Where(IsListed).Select(column => Row(column, state[column.Name][0])));
        if (byTerm)
        {
            PrintTerms(state, model, terminal);
        }

        PrintFlags(state, model, grid.Composition, terminal);
        foreach (string warning in run.Warnings)
        {
            terminal.Warn(warning);
        }

        return 0;
    }

    private static string[] Row(Column column, double value) =>
        column.Kind == ColumnKind.Phase
            ? [column.Name, column.Word(value) ?? "none"]
            : [column.Name, NumberText.Brief(value, Digits), column.Unit, column.Meaning];

    private static void PrintTerms(ResultTable state, Model model, Terminal terminal)
    {
        TermPhase absent = state["phase"][0] == (int)Phase.Solid ? TermPhase.Liquid : TermPhase.Solid;
        string[] ids = [.. model.Terms.Where(term => term.Description.Phase != absent).Select(term => term.Id)];
        string[] functions = [.. Column.OfEachTerm.Select(function => function.Name)];
        string[] Sum(string title, params string[] terms) =>
            [title, .. functions.Select(function => NumberText.Brief(terms.Sum(id => state[$"{id}.{function}"][0])))];

        string[] head = ["per ion, over kT", .. functions];
        terminal.Print();
        terminal.PrintAligned([head, .. ids.Select(id => Sum(id, id)), Sum("total", ids)]);
    }

    private static void PrintFlags(ResultTable state, Model model, Composition composition, Terminal terminal)
    {
        var flags = (Validity)state["flags"][0];
        double rho = state["rho"][0];
        double temperature = state["T"][0];
        double solidFraction = state["solid_fraction"][0];
        terminal.Print();
        terminal.Print($"flags: {(flags == Validity.None ? "none" : FlagNames.Join(flags))}");
        foreach (
            (Validity flag, string name, string meaning) in FlagNames.All.Where(entry => flags.HasFlag(entry.Flag))
        )
        {
            terminal.Print($"  {name}: {meaning}");
            foreach (string cause in FlagCauses.Of(flag, model, composition, rho, temperature, solidFraction))
            {
                terminal.Print($"    {cause}");
            }
        }
    }
}
