using CsCheck;
using Eos.Evaluation;
using Eos.Models;

namespace Eos.Tests.Core;

public class InvarianceTests
{
    private static readonly Species[] Mix = [.. "he4 c12 o16 ne22".Split(' ').Select(Nuclides.Parse)];
    private static readonly Gen<(double Rho, double T, double[] X)> Points = Gen.Select(
        Generate.PromisedDensity,
        Generate.PromisedTemperature,
        Generate.Fractions(Mix.Length)
    );

    public static TheoryData<string> Models => [.. Model.Names];

    [Theory]
    [MemberData(nameof(Models))]
    public void Splitting_a_species_changes_nothing(string model) =>
        AssertSame(model, [.. Mix, Mix[1] with { Name = "twin" }], x => [x[0], 0.3 * x[1], x[2], x[3], 0.7 * x[1]]);

    [Theory]
    [MemberData(nameof(Models))]
    public void Reordering_species_changes_nothing(string model) =>
        AssertSame(model, [Mix[2], Mix[0], Mix[3], Mix[1]], x => [x[2], x[0], x[3], x[1]]);

    [Theory]
    [MemberData(nameof(Models))]
    public void An_absent_species_changes_nothing(string model) =>
        AssertSame(model, [Nuclides.Parse("h1"), .. Mix, Nuclides.Parse("fe56")], x => [0, .. x, 0]);

    [Theory]
    [MemberData(nameof(Models))]
    public void A_result_does_not_depend_on_its_neighbours_or_the_threads(string model)
    {
        EquationOfState eos = Model.Load(model).Bind(Mix);
        Selection all = eos.Select([.. eos.Quantities.Select(quantity => quantity.Name)]);
        (double Rho, double T, double[] X)[] points =
        [
            .. Points.Draw(5003).Select((point, i) => i % 3 == 0 ? point with { X = [0, 0.5, 0.5, 0] } : point),
        ];
        double[] Batch(int threads)
        {
            double[] results = new double[all.Quantities.Count * points.Length];
            eos.Evaluate(
                all,
                [.. points.Select(p => p.Rho)],
                [.. points.Select(p => p.T)],
                [.. points.SelectMany(p => p.X)],
                results,
                threads
            );
            return results;
        }

        double[] together = Batch(threads: 1),
            alone = new double[all.Quantities.Count];
        Assert.True(together.AsSpan().SequenceEqual(Batch(threads: 3)));
        for (int i = 0; i < points.Length; i += 5)
        {
            eos.Evaluate(all, [points[i].Rho], [points[i].T], points[i].X, alone);
            Assert.Equal(alone, alone.Select((_, c) => together[c * points.Length + i]));
        }
    }

    [Theory]
    [MemberData(nameof(Models))]
    public void Every_accepted_point_is_finite_or_flagged_unstable(string model)
    {
        var sample = new Sample(Model.Load(model), "h1=0.1,c12=0.8,fe56=0.1");
        string[] columns = [.. Quantities.Default(sample.Eos.Model.Terms).Select(quantity => quantity.Name)];
        Gen.Select(Generate.Density, Generate.Temperature)
            .Holds(1000, point =>
            {
                double[] values = sample.Values(columns, point.Item1, point.Item2);
                Assert.True(values.All(double.IsFinite) || ((Validity)values[^1]).HasFlag(Validity.Unstable));
            });
    }

    private static void AssertSame(string name, Species[] species, Func<double[], double[]> fractions)
    {
        Model model = Model.Load(name);
        EquationOfState plain = model.Bind(Mix),
            changed = model.Bind(species);
        string[] columns = ["phase", "flags", .. Quantities.ByTerm(model.Terms).Select(quantity => quantity.Name)];
        Selection plainColumns = plain.Select(columns),
            changedColumns = changed.Select(columns);
        Points.Holds(200, point =>
        {
            double[] expected = new double[columns.Length],
                actual = new double[columns.Length];
            plain.Evaluate(plainColumns, [point.Rho], [point.T], point.X, expected);
            changed.Evaluate(changedColumns, [point.Rho], [point.T], fractions(point.X), actual);
            Assert.All(columns.Index(), column =>
                Near.Relative(expected[column.Index], actual[column.Index], 1e-9, absolute: 1e-10, column.Item)
            );
        });
    }
}
