using Eos.Models;
using Eos.Points;
using Eos.Tables;

namespace Eos.Tests.Plots;

/// <summary>A phase diagram of three species from simple formulas, so that a test knows what has to be where.</summary>
internal sealed record MadeUpTriangle
{
    private static readonly string[] Names = ["c12", "o16", "ne22"];

    public Axis X { get; init; } = Axis.Linear("x", 0, 1, 21);

    public Axis Y { get; init; } = Axis.Linear("y", 0, 1, 21);

    public string Name { get; init; } = "made up";

    public Func<double, double, double> Temperature { get; init; } = (x, y) => 4e6 + 2e6 * x + 4e6 * y;

    public Func<double, double, double> Contrast { get; init; } = (x, y) => 0.01 * (0.13 + 0.2 * x - y);

    public Func<double, double, (double X, double Y)> Solid { get; init; } =
        (x, y) => (x + 0.3 * x * (1 - x), 0.7 * y * (1 - x));

    public Func<double, double, Validity> Flags { get; init; } = (_, _) => Validity.None;

    public static ResultTable Table(params MadeUpTriangle[] models)
    {
        Species[] species = [.. Names.Select(name => Nuclides.Parse(name))];
        Model[] named = [.. models.Select(model => Model.Load("pc2010").Named(model.Name))];
        var subject = new TableSubject(TableKind.PhaseDiagram, named, species)
        {
            Axes = [Axis.Of("rho", 1e7), models[0].X, models[0].Y],
        };
        Column[] columns =
        [
            .. Names.Select(name => new Column($"x_liquid.{name}")),
            .. Names.Select(name => new Column($"x_solid.{name}")),
            new("T", "K"),
            new("density_contrast"),
            new("flags", kind: ColumnKind.Flags),
        ];
        double[][] rows = [.. models.SelectMany(model => model.Rows())];
        return new(
            subject,
            columns.Select((column, index) => new Cells(column, rows.Select(row => row[index]).ToArray()))
        );
    }

    private IEnumerable<double[]> Rows() =>
        from y in Y.ToArray()
        from x in X.ToArray()
        where x + y <= 1 + 1e-12
        select RowAt(x, y);

    private double[] RowAt(double x, double y)
    {
        (double X, double Y) solid = Solid(x, y);
        double[] answer = [1 - solid.X - solid.Y, solid.X, solid.Y, Temperature(x, y), Contrast(x, y)];
        bool isSolved = !Flags(x, y).HasFlag(Validity.NoSolution);
        return [1 - x - y, x, y, .. answer.Select(value => isSolved ? value : double.NaN), (int)Flags(x, y)];
    }
}
