using Eos.Host.Cli;
using Eos.Host.Output;
using Eos.Tables;

namespace Eos.Host.Plots;

/// <summary>The plots of melt and phase-diagram.</summary>
internal sealed class EquilibriumPlots(Settings settings, Destinations destinations)
{
    private readonly (PlotRequest Request, PendingFile File)[] _plots =
    [
        .. PlotRequest.Read(settings).Select(request => (request, destinations.Open(request.File))),
    ];

    public void Draw(ResultTable table, string provenance)
    {
        foreach ((PlotRequest request, PendingFile file) in _plots)
        {
            FigureFile.Write(
                table.Subject.Kind == TableKind.Melting ? MeltingCurve(request, table) : Diagram(request, table),
                file,
                provenance
            );
        }
    }

    private static Figure MeltingCurve(PlotRequest request, ResultTable table)
    {
        Column[] numbers = [.. table.Columns.Where(column => column.Kind == ColumnKind.Number)];
        Column Named(string name) => numbers.First(column => column.Name == name);
        Column x = Named(request["x"]?.OneOf("column", numbers.Select(column => column.Name)) ?? "rho");
        Column y = Named(request["y"]?.OneOf("column", numbers.Select(column => column.Name)) ?? "T");
        Curve[] curves =
        [
            .. table.Subject.Models.Select(
                (model, m) => new Curve(model.Name, [.. table.OfModel(m)[x.Name]], [.. table.OfModel(m)[y.Name]], m)
            ),
        ];
        return new(
            request.Title ?? $"Melting of {Typography.Mixture(table.Subject.Composition!)}",
            [
                [new CurvePanel(AxisStyle.Of(x), request.Styled(AxisStyle.Of(y)), curves)],
            ]
        );
    }

    private static Figure Diagram(PlotRequest request, ResultTable table)
    {
        IReadOnlyList<Species> pair = table.Subject.Species;
        Curve[] curves =
        [
            .. table.Subject.Models.SelectMany(
                (model, m) => Lines(table.OfModel(m), table.Subject.Models.Count > 1 ? $"{model.Name}: " : "", m)
            ),
        ];
        AxisStyle x = new($"number fraction of {Typography.Nuclide(pair[1])}", IsLog: false, Range: (0, 1));
        AxisStyle y = request.Styled(
            AxisStyle.Of(table.Columns.First(column => column.Name == "T")) with
            {
                IsLog = false,
            }
        );
        string title =
            $"{Typography.Nuclide(pair[0])} and {Typography.Nuclide(pair[1])} at {Typography.Number(table.Subject.Axes[0][0])} g cm⁻³";
        return new(
            request.Title ?? title,
            [
                [new CurvePanel(x, y, curves)],
            ]
        );
    }

    private static Curve[] Lines(ResultTable table, string prefix, int colour)
    {
        int[] order = [.. Enumerable.Range(0, table.Count).OrderBy(row => table["x_liquid"][row])];
        double[] Sorted(string column) => [.. order.Select(row => table[column][row])];
        return
        [
            new($"{prefix}liquidus", Sorted("x_liquid"), Sorted("T"), colour),
            new($"{prefix}solidus", Sorted("x_solid"), Sorted("T"), colour, IsDotted: true),
        ];
    }
}
