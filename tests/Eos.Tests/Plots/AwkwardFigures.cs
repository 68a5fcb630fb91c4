using Eos.Comparisons;
using Eos.Equilibrium;
using Eos.Files;
using Eos.Models;
using Eos.Plots;
using Eos.Points;
using Eos.Tables;

namespace Eos.Tests.Plots;

/// <summary>A seed makes a figure that is hard to lay out: narrow or huge ranges, long names, many panels.</summary>
internal sealed class AwkwardFigures(int seed)
{
    private static readonly Model[] Models = [Model.Load("pc2010"), Model.Load("pc2000"), Model.Load("skye2021")];
    private static readonly string[] Mixtures = ["c12", "he4=0.123,c12=0.277,o16=0.2,ne22=0.1,mg24=0.1,fe56=0.2"];
    private static readonly string[] Quantities = ["P", "U", "F", "cv", "grad_ad", "chi_e", "x_r", "phase", "flags"];
    private static readonly string[] Words = ["Ågj", "a", "white_dwarf", "星", "(ρ, T)", "<&>", new('W', 45), "Γ=175,"];

    // From the first value of an axis to its last, in decades.
    private static readonly double[] Spans = [1e-11, 1e-7, 1e-3, 0.1, 0.9, 1.5, 3, 5];

    private readonly Random _random = new(seed);

    public Figure Make() =>
        (seed % 6) switch
        {
            0 or 1 => Curves(),
            2 => Terms(),
            3 => Map(),
            4 => KeptColumns(),
            _ => MeltingCurves(),
        };

    private static TableRun RunOf(Model[] models, Grid grid) =>
        models is [Model only] ? new Tabulation(only, grid) : new ModelComparison(models, grid);

    private static Figure Draw(TableRun run, FigureOptions options)
    {
        var builder = new FigureBuilder(run, options);
        builder.Add(run.Run());
        return builder.ToFigure();
    }

    private T OneOf<T>(params T[] choices) => choices[_random.Next(choices.Length)];

    private string Text(int mostWords) => string.Join(' ', _random.GetItems(Words, _random.Next(1, mostWords + 1)));

    private string? TextOrDefault() => OneOf(null, null, Text(12));

    private string SomeQuantities(int most) =>
        string.Join(',', _random.GetItems(Quantities, _random.Next(1, most + 1)));

    private Model[] SomeModels(int count) =>
        [.. Enumerable.Range(0, count).Select(index => OneOf(Models).Named($"{Text(3)} {index}"))];

    private Composition Mixture() => Composition.Parse(OneOf(Mixtures));

    private Axis RangeOf(string column, double lowestDecade, int count)
    {
        double first = Math.Pow(10, lowestDecade + 2 * _random.NextDouble());
        return count == 1
            ? Axis.Of(column, first)
            : Axis.Range(column, first, first * Math.Pow(10, OneOf(Spans)), count);
    }

    private Grid GridOf(int densities, int temperatures) =>
        new(RangeOf("rho", OneOf(-2, 2, 5), densities), RangeOf("T", 4.5, temperatures), Mixture());

    private FigureOptions OptionsFor(string y, FigureKind kind = FigureKind.Curves) =>
        new()
        {
            Kind = kind,
            Y = y,
            Title = TextOrDefault(),
            XLabel = TextOrDefault(),
            XScale = OneOf<FigureScale?>(null, null, FigureScale.Linear),
            YLabel = y.Contains(',', StringComparison.Ordinal) ? null : TextOrDefault(),
        };

    private Figure Curves()
    {
        TableRun run = RunOf(SomeModels(OneOf(1, 2, 5)), GridOf(OneOf(1, 1, 2, 4), OneOf(5, 12)));
        return Draw(run, OptionsFor(SomeQuantities(3)));
    }

    private Figure Terms()
    {
        var run = new Tabulation(SomeModels(1)[0], GridOf(OneOf(1, 2), 12));
        return Draw(run, OptionsFor(OneOf("cv", "f", "p_rho,s"), OneOf(FigureKind.Terms, FigureKind.Shares)));
    }

    private Figure Map() =>
        Draw(RunOf(SomeModels(OneOf(1, 2)), GridOf(9, 9)), OptionsFor(SomeQuantities(2), FigureKind.Map));

    /// <summary>A kept column may hold any number.</summary>
    private Figure KeptColumns()
    {
        double[] x = Numbers();
        double[] y = Numbers();
        IEnumerable<string> rows = x.Zip(y, (across, up) => FormattableString.Invariant($"{across} {up} 1e6 1e7 1\n"));
        var text = new MemoryStream(System.Text.Encoding.UTF8.GetBytes("across up rho T c12\n" + string.Concat(rows)));
        using var file = InputFile.FromStream(text, Text(4), new() { Keep = ["across", "up"] });
        return Draw(new Tabulation(Models[0], file), OptionsFor("up"));
    }

    private double[] Numbers()
    {
        double first = OneOf(1, -1) * (1 + _random.NextDouble()) * Math.Pow(10, OneOf(-200, -9, -2, 0, 4, 33, 200));
        double step = first * OneOf(0, 1e-15, 1e-12, 1e-9, 1e-4, 1, -1, 1e20);
        return [first, first + step, first + 3 * step];
    }

    private Figure MeltingCurves()
    {
        ResultTable table = Melting.Curve(SomeModels(OneOf(1, 3)), Composition.Parse("c12"), RangeOf("rho", 4, 3));
        return Figure.Of(table, OptionsFor(OneOf("T", "Gamma,latent_heat")));
    }
}
