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
        (double Rho, double T, double[] X)[] points = Points.Draw(5003);
        for (int i = 0; i < points.Length; i += 3)
        {
            // Some neighbours lack species that the others have.
            points[i].X = [0, 0.5, 0.5, 0];
        }

        double[] densities = [.. points.Select(point => point.Rho)];
        double[] temperatures = [.. points.Select(point => point.T)];
        double[] fractions = [.. points.SelectMany(point => point.X)];
        double[] Batch(int threads)
        {
            double[] results = new double[all.Quantities.Count * points.Length];
            eos.Evaluate(all, densities, temperatures, fractions, results, threads);
            return results;
        }

        double[] together = Batch(threads: 1);
        Assert.True(together.AsSpan().SequenceEqual(Batch(threads: 3)));

        double[] alone = new double[all.Quantities.Count];
        for (int i = 0; i < points.Length; i += 5)
        {
            eos.Evaluate(all, [points[i].Rho], [points[i].T], points[i].X, alone);
            IEnumerable<double> inBatch = Enumerable
                .Range(0, alone.Length)
                .Select(q => together[q * points.Length + i]);
            Assert.Equal(alone, inBatch);
        }
    }

    [Theory]
    [MemberData(nameof(Models))]
    public void Every_accepted_point_is_finite_or_flagged_unstable(string model)
    {
        var sample = new Sample(Model.Load(model), "h1=0.1,c12=0.8,fe56=0.1");
        string[] columns = [.. Quantities.Default(sample.Eos.Model.Terms).Select(quantity => quantity.Name)];
        Generate.Points.Holds(1000, point =>
        {
            double[] values = sample.Values(columns, point.Rho, point.T);
            var flags = (Validity)values[Array.IndexOf(columns, "flags")];
            Assert.True(values.All(double.IsFinite) || flags.HasFlag(Validity.Unstable));
        });
    }

    private static void AssertSame(string name, Species[] species, Func<double[], double[]> fractions)
    {
        Model model = Model.Load(name);
        EquationOfState plain = model.Bind(Mix);
        EquationOfState changed = model.Bind(species);
        string[] columns = ["phase", "flags", .. Quantities.ByTerm(model.Terms).Select(quantity => quantity.Name)];
        Selection plainColumns = plain.Select(columns);
        Selection changedColumns = changed.Select(columns);
        Points.Holds(200, point =>
        {
            double[] expected = new double[columns.Length];
            double[] actual = new double[columns.Length];
            plain.Evaluate(plainColumns, [point.Rho], [point.T], point.X, expected);
            changed.Evaluate(changedColumns, [point.Rho], [point.T], fractions(point.X), actual);
            for (int i = 0; i < columns.Length; i++)
            {
                Near.Relative(expected[i], actual[i], 1e-9, absolute: 1e-10, columns[i]);
            }
        });
    }
}
