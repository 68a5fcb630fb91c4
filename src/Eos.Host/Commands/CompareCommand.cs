using Eos.Evaluation;
using Eos.Host.Cli;
using Eos.Host.Comparison;
using Eos.Host.Output;
using Eos.Host.Points;
using Eos.Host.Setup;
using Eos.Inversion;

namespace Eos.Host.Commands;

internal static class CompareCommand
{
    public static int Run(Settings settings, Terminal terminal)
    {
        Model[] models = ModelList.Read(settings, terminal);
        if (models.Length < 2)
        {
            throw new EosInputException(
                "a comparison needs two or more models: repeat --model, or use --vary term.option=a,b"
            );
        }

        using var table = new Tabulation(settings, models, terminal, "rho", "T", "phase");
        (ModelRun first, PointBlock block) = (table.Runs[0], table.Block);

        // These depend on density, temperature and composition alone, so all models share them unless the run inverts.
        bool IsShared(Quantity quantity) =>
            table.Source.Given == Given.RhoT
                ? quantity.Formula
                    is Formula.Rho
                        or Formula.T
                        or Formula.Gamma
                        or Formula.Eta
                        or Formula.Rs
                        or Formula.Xr
                : table.Source.Given.Columns().Contains(quantity.Name);
        Quantity[] shared = [.. table.Columns.Where(IsShared)],
            compared = [.. table.Columns.Except(shared)];
        ModelComparison[] comparisons =
        [
            .. table.Runs.Skip(1).Select(other => new ModelComparison(first, other, compared, block.Capacity)),
        ];

        List<(Column Column, Func<Memory<double>> Cells)> layout =
        [
            .. shared.Select(quantity => (Column.Of(quantity), (Func<Memory<double>>)(() => first[quantity.Name]))),
        ];
        foreach (Quantity quantity in compared)
        {
            layout.AddRange(
                table.Runs.Select(run =>
                    (
                        Column.Of(quantity) with
                        {
                            Name = $"{quantity.Name}@{run.Name}",
                        },
                        (Func<Memory<double>>)(() => run[quantity.Name])
                    )
                )
            );
            layout.AddRange(
                from comparison in comparisons
                from difference in comparison.Differences
                where difference.Quantity == quantity
                select (
                    new Column(
                        $"{quantity.Name}@{comparison.Other.Name}.diff",
                        "",
                        $"relative difference from {first.Name}"
                    ),
                    (Func<Memory<double>>)(() => difference.Latest)
                )
            );
        }

        string? printed = table.Format is TableFormat.Text ? null : table.Format;
        table.Run("compare", [.. layout.Select(entry => entry.Column)], printed, () =>
        {
            foreach (ModelComparison comparison in comparisons)
            {
                comparison.Add(block);
            }

            return layout.Select(entry => entry.Cells());
        });
        if (!table.UsesStandardOutput)
        {
            foreach (ModelComparison comparison in comparisons)
            {
                ComparisonReport.Print(comparison, terminal);
            }
        }

        terminal.Out.Flush();
        table.ReportFlags();
        return 0;
    }
}
