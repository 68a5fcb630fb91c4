using Eos.Common.Config;
using Eos.Common.Text;
using Eos.Equilibrium;
using Eos.Evaluation;
using Eos.Host.Cli;
using Eos.Host.Output;
using Eos.Host.Plots;
using Eos.Host.Setup;
using Eos.Models;

namespace Eos.Host.Commands;

internal static class PhaseDiagramCommand
{
    private static readonly Column[] Columns =
    [
        new("x_liquid", "", "the second species' number fraction in the liquid"),
        new("x_solid", "", "the same in the solid"),
        Column.Of(Formula.T),
        Column.Of(Formula.Gamma),
    ];

    public static int Run(Settings settings, Terminal terminal)
    {
        Model[] models = ModelList.Read(settings, terminal);
        ConfigNode names = settings.Required("species", "c12,o16");
        Species[] pair =
        [
            .. names
                .CommaList.Select(name => (Node: name, name.Text))
                .Select(name => name.Node.Blame(() => Nuclides.Parse(name.Text))),
        ];
        if (pair.Length != 2 || pair[0].IsSameIonAs(pair[1]))
        {
            throw names.Error("expected two different nuclides, as in c12,o16");
        }

        NuclideWarnings.OfTyped(pair, settings);
        var density = new Axis("rho", settings.Required("rho", "3e6"), Limits.DensityProblem);
        double rho = density.Count == 1 ? density[0] : throw density.Node.Error("a phase diagram is at one density");
        double[] fractions = settings["x"] is { } given
            ? new Axis("x", given, x =>
                x is 0 or (>= 1e-12 and <= 1 - 1e-12) or 1
                    ? null
                    : $"x = {NumberText.Exact(x)} is not allowed: it must be 0, 1, or between them by at least 1e-12"
            ).ToArray()
            : [.. Enumerable.Range(0, 101).Select(i => i / 100.0)];
        Func<double, double[]?> Search(Model model)
        {
            var diagram = new PhaseDiagram(model.Bind(pair));
            return x =>
                diagram.At(rho, x) is { } point
                    ? [x, point.SolidFraction, point.Temperature, point.Gamma, (int)point.Flags]
                    : null;
        }

        Figure Draw(PlotRequest request, double[][][] rows)
        {
            Curve[] curves =
            [
                .. rows.SelectMany(
                    (ofModel, m) =>
                        Lines([.. ofModel.OrderBy(row => row[0])], models.Length > 1 ? $"{models[m].Name}: " : "", m)
                ),
            ];
            AxisStyle x = new($"number fraction of {Typography.Nuclide(pair[1])}", IsLog: false, Range: (0, 1)),
                y = request.Styled(AxisStyle.Of(Columns[2]) with { IsLog = false });
            return new(
                request.Title
                    ?? $"{Typography.Nuclide(pair[0])} and {Typography.Nuclide(pair[1])} at {Typography.Number(rho)} g cm⁻³",
                [
                    [new CurvePanel(x, y, curves)],
                ]
            );
        }

        using var table = new EquilibriumTable("phase-diagram", settings, models, terminal);
        table.Run(Columns, fractions, composition: null, Search, Draw);
        foreach (Model model in models.Where(model => model.Phase.Criterion != PhaseCriterion.FreeEnergy))
        {
            terminal.Note(
                $"{model.Name}: this follows the free energies; the model's tables follow its phase rule, and freeze elsewhere"
            );
        }

        return 0;
    }

    private static Curve[] Lines(double[][] rows, string prefix, int colour) =>
        [
            new($"{prefix}liquidus", [.. rows.Select(row => row[0])], [.. rows.Select(row => row[2])], colour),
            new(
                $"{prefix}solidus",
                [.. rows.Select(row => row[1])],
                [.. rows.Select(row => row[2])],
                colour,
                IsDotted: true
            ),
        ];
}
