using CsCheck;
using Eos.Tests.Plugins;

namespace Eos.Tests.Core;

public class CompositionDerivativeTests
{
    private static readonly string[] Nuclides = ["he4", "c12", "o16", "ne22"];
    private static readonly string[] Totals = ["F", "P", "U"];

    public static IEnumerable<object[]> Variants =>
        EveryTermTests.Variants.Where(variant => (string)variant[1] != "method=analytic");

    [Theory]
    [MemberData(nameof(Variants))]
    public void They_match_finite_differences(string id, string setting)
    {
        EquationOfState eos = Sample.Term(id, setting == "" ? [] : [setting]).Bind(Nuclides);
        Gen.Select(Generate.PromisedDensity, Generate.PromisedTemperature, Generate.Fractions(4), Gen.Int[0, 3])
            .Holds(40, point =>
            {
                (double rho, double t, double[] x, int j) = point;
                double step = 0.003 * Math.Min(x[j], 1 - x[j]);
                double[] At(int k) => Values(eos, Totals, rho, t, Toward(x, j, k * step));
                double[] exact = Values(eos, [.. Totals.Select(total => $"d{total}_dX.{Nuclides[j]}")], rho, t, x),
                    here = At(0);
                double thermal = PhysicalConstants.Boltzmann * t / PhysicalConstants.AtomicMassUnit;
                double[] noise =
                [
                    Math.Abs(here[0]) + Math.Abs(here[2]) + 1e-2 * thermal,
                    Math.Abs(here[1]) + rho * (Math.Abs(here[0]) + 1e-2 * thermal),
                    Math.Abs(here[0]) + Math.Abs(here[2]) + 1e-2 * thermal,
                ];
                Assert.All(Enumerable.Range(0, 3), q =>
                    Near.Relative(
                        (At(-2)[q] - At(2)[q] + 8 * (At(1)[q] - At(-1)[q])) / (12 * step),
                        exact[q],
                        1e-6,
                        absolute: 1e-12 * noise[q] / step,
                        Totals[q]
                    )
                );
            });
    }

    [Theory]
    [MemberData(nameof(InvarianceTests.Models), MemberType = typeof(InvarianceTests))]
    public void Chemical_potentials_add_up_to_the_Gibbs_energy(string model)
    {
        EquationOfState eos = Model.Load(model).Bind(Nuclides);
        Gen.Select(Generate.PromisedDensity, Generate.PromisedTemperature, Generate.Fractions(4))
            .Holds(200, point =>
            {
                (double rho, double t, double[] x) = point;
                double[] totals = Values(eos, Totals, rho, t, x),
                    mu = Values(eos, [.. Nuclides.Select(name => $"mu.{name}")], rho, t, x);
                double sum = mu.Select(
                        (potential, j) => rho * x[j] / (eos.Species[j].A * PhysicalConstants.AtomicMassUnit) * potential
                    )
                    .Sum();
                Near.Relative(rho * totals[0] + totals[1], sum, 1e-11, absolute: 1e-12 * Math.Abs(totals[1]));
            });
    }

    [Theory]
    [InlineData(1e6, 1e7, 0.0)]
    [InlineData(1e6, 1e7, 0.4)]
    [InlineData(1e6, 1e6, 0.0)]
    [InlineData(1e6, 1e6, 0.4)]
    public void An_absent_species_has_one_sided_limits(double rho, double t, double oxygen)
    {
        double[] x = [0, 1 - oxygen, oxygen, 0];
        EquationOfState full = Model.Load("pc2010").Bind(Nuclides),
            unmixed = Model.Load("pc2010").With("mixing-entropy=off").Bind(Nuclides);
        foreach (int j in new[] { 0, 3 })
        {
            string[] slopes = [.. Totals.Select(total => $"d{total}_dX.{Nuclides[j]}"), $"mu.{Nuclides[j]}"];
            double[] limit = Values(unmixed, slopes, rho, t, x),
                trace = Values(unmixed, slopes, rho, t, Toward(x, j, 1e-12));
            Assert.All(limit.Zip(trace), pair => Near.Relative(pair.Second, pair.First, 1e-6));
            Assert.Equal(
                [double.NegativeInfinity, limit[1], limit[2], double.NegativeInfinity],
                Values(full, slopes, rho, t, x),
                (a, b) => a == b || Math.Abs(a / b - 1) < 1e-9
            );
        }
    }

    private static double[] Toward(double[] x, int species, double distance) =>
        [.. x.Select((value, k) => value + distance * ((k == species ? 1 : 0) - value))];

    private static double[] Values(EquationOfState eos, string[] columns, double rho, double t, double[] x)
    {
        double[] results = new double[columns.Length];
        eos.Evaluate(eos.Select(columns), [rho], [t], x, results);
        return results;
    }
}
