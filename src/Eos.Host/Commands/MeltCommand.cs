using Eos.Common.Config;
using Eos.Equilibrium;
using Eos.Evaluation;
using Eos.Host.Cli;
using Eos.Host.Output;
using Eos.Host.Plots;
using Eos.Host.Setup;

namespace Eos.Host.Commands;

internal static class MeltCommand
{
    private static readonly Column[] Columns =
    [
        Column.Of(Formula.Rho),
        Column.Of(Formula.T),
        Column.Of(Formula.Gamma),
        Column.Of(Formula.Eta),
        new("latent_heat", "kT/ion", "latent heat"),
        Column.Of(Formula.Flags),
    ];

    public static int Run(Settings settings, Terminal terminal)
    {
        Model[] models = ModelList.Read(settings, terminal);
        Composition composition = Composition.Required(settings);
        double[] densities = new Axis("rho", settings.Required("rho", "1e4:1e9:50"), Limits.DensityProblem).ToArray();
        List<RuleMismatch> mismatches = [];
        Func<double, double[]?> Search(Model model)
        {
            EquationOfState eos = model.Bind(composition.Species);
            var melting = new Melting(eos);
            var mismatch = new RuleMismatch(eos, composition.Fractions);
            mismatches.Add(mismatch);
            return rho =>
            {
                MeltingPoint? point = melting.At(rho, composition.Fractions);
                mismatch.Add(rho, point?.Temperature);
                return point is null
                    ? null
                    : [rho, point.Temperature, point.Gamma, point.Eta, point.LatentHeat, (int)point.Flags];
            };
        }

        Figure Draw(PlotRequest request, double[][][] rows)
        {
            int x = IndexOf(request["x"], fallback: 0),
                y = IndexOf(request["y"], fallback: 1);
            Curve[] curves =
            [
                .. rows.Select(
                    (ofModel, m) =>
                        new Curve(
                            models[m].Name,
                            [.. ofModel.Select(row => row[x])],
                            [.. ofModel.Select(row => row[y])],
                            m
                        )
                ),
            ];
            return new(
                request.Title ?? $"Melting of {Typography.Mixture(composition)}",
                [
                    [new CurvePanel(AxisStyle.Of(Columns[x]), request.Styled(AxisStyle.Of(Columns[y])), curves)],
                ]
            );
        }

        using var table = new EquilibriumTable("melt", settings, models, terminal);
        table.Run(Columns, densities, composition, Search, Draw);
        foreach (RuleMismatch mismatch in mismatches)
        {
            mismatch.Report(terminal);
        }

        return 0;
    }

    private static int IndexOf(ConfigNode? name, int fallback) =>
        name is null
            ? fallback
            : Array.FindIndex(Columns, column =>
                column.Name == name.OneOf("column", Columns[..^1].Select(each => each.Name))
            );
}
