using CsCheck;
using Eos.Evaluation.Slopes;
using Eos.Numbers.Templates;
using Eos.State;
using Eos.Tests.Plugins;

namespace Eos.Tests.Core;

public class CompositionDerivativeTests
{
    private static readonly string[] Nuclides = ["he4", "c12", "o16", "ne22"];
    private static readonly string[] Totals = ["F", "P", "U"];

    // The analytic electrons declare that their derivatives are approximate.
    public static IEnumerable<object[]> Variants =>
        EveryTermTests.Variants.Where(variant => !variant.Contains("method=analytic"));

    [Theory]
    [MemberData(nameof(Variants))]
    public void They_match_finite_differences(string id, string setting)
    {
        EquationOfState eos = Sample.Term(id, setting == "" ? [] : [setting]).Bind(Nuclides);
        var points = Gen.Select(
            Generate.PromisedDensity,
            Generate.PromisedTemperature,
            Generate.Fractions(4),
            Gen.Int[0, 3]
        );
        points.Holds(40, point =>
        {
            (double rho, double t, double[] x, int species) = point;
            double step = 0.003 * Math.Min(x[species], 1 - x[species]);
            double At(string total, int steps) => Value(eos, total, rho, t, Toward(x, species, steps * step));

            // The sizes of what is summed, whose rounding the differences magnify.
            double thermal = PhysicalConstants.Boltzmann * t / PhysicalConstants.AtomicMassUnit;
            double freeEnergy = Math.Abs(At("F", 0));
            double energyScale = freeEnergy + Math.Abs(At("U", 0)) + 1e-2 * thermal;
            double pressureScale = Math.Abs(At("P", 0)) + rho * (freeEnergy + 1e-2 * thermal);

            foreach (string total in Totals)
            {
                double difference = (At(total, -2) - At(total, 2) + 8 * (At(total, 1) - At(total, -1))) / (12 * step);
                double exact = Value(eos, $"d{total}_dX.{Nuclides[species]}", rho, t, x);
                double scale = total == "P" ? pressureScale : energyScale;
                Near.Relative(difference, exact, 1e-6, absolute: 1e-12 * scale / step, total);
            }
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
                double freeEnergy = Value(eos, "F", rho, t, x);
                double pressure = Value(eos, "P", rho, t, x);

                double sum = 0;
                for (int j = 0; j < Nuclides.Length; j++)
                {
                    double numberDensity = rho * x[j] / (eos.Species[j].A * PhysicalConstants.AtomicMassUnit);
                    sum += numberDensity * Value(eos, $"mu.{Nuclides[j]}", rho, t, x);
                }

                Near.Relative(rho * freeEnergy + pressure, sum, 1e-11, absolute: 1e-12 * Math.Abs(pressure));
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
        EquationOfState full = Model.Load("pc2010").Bind(Nuclides);
        EquationOfState unmixed = Model.Load("pc2010").With("mixing-entropy=off").Bind(Nuclides);
        foreach (string absent in new[] { "he4", "ne22" })
        {
            double[] trace = Toward(x, Array.IndexOf(Nuclides, absent), 1e-12);
            string[] finite = [$"dP_dX.{absent}", $"dU_dX.{absent}"];
            string[] logarithmic = [$"dF_dX.{absent}", $"mu.{absent}"];

            foreach (string slope in finite.Concat(logarithmic))
            {
                Near.Relative(
                    Value(unmixed, slope, rho, t, trace),
                    Value(unmixed, slope, rho, t, x),
                    1e-6,
                    what: slope
                );
            }

            // The entropy of mixing adds ln x to two of the slopes, and nothing to the others.
            foreach (string slope in finite)
            {
                Near.Relative(Value(full, slope, rho, t, x), Value(unmixed, slope, rho, t, x), 1e-9, what: slope);
            }

            foreach (string slope in logarithmic)
            {
                Assert.Equal(double.NegativeInfinity, Value(full, slope, rho, t, x));
            }
        }
    }

    [Theory]
    [MemberData(nameof(InvarianceTests.Models), MemberType = typeof(InvarianceTests))]
    public void A_slope_does_not_depend_on_the_others_asked_for_or_on_its_neighbours_in_the_batch(string model)
    {
        // In the pure plasmas, the liquid's mixing rule would feel the other absent species.
        double[][] mixtures =
        [
            [0, 1, 0, 0],
            [0.1, 0.2, 0.3, 0.4],
            [0, 0.5, 0.5, 0],
            [0, 0, 0, 1],
            [1e-200, 1, 0, 0],
        ];
        (double[] X, double T)[] points = [.. mixtures.SelectMany(x => new[] { (x, 1e7), (x, 1e6) })];
        EquationOfState eos = Model.Load(model).Bind(Nuclides);
        string[] columns = [.. Eos.Evaluation.Quantities.BySpecies(eos.Species).Select(quantity => quantity.Name)];
        double[] rho = [.. points.Select(_ => 1e6)];
        double[] together = new double[columns.Length * points.Length];

        eos.Evaluate(
            eos.Select(columns),
            rho,
            [.. points.Select(point => point.T)],
            [.. points.SelectMany(point => point.X)],
            together
        );

        double[] alone =
        [
            .. from column in columns from point in points select Value(eos, column, 1e6, point.T, point.X),
        ];
        Assert.All(alone.Zip(together), pair => Near.Relative(pair.First, pair.Second, 1e-14, absolute: 1e-60));
    }

    [Fact]
    public void A_term_that_derives_from_a_linear_mixture_is_differentiated_as_it_is_written()
    {
        Species[] species = [new("a", 6, 12), new("b", 8, 16)];
        var composition = new KnownComposition<Jet64>();
        composition.Start([.. species.Select(each => new IonFactors(each))], present: [0, 1], isUniform: false);
        composition.Fractions[0] = 0.25;
        composition.Fractions[1] = 0.75;
        Jet64 meanZ = 7.5;
        ElectronVariables.At<Jet64, Lanes64>(1e30, 1e7, out Electrons<Jet64> electrons);
        var plasma = new Plasma<Jet64>(in electrons, in meanZ, composition);
        var slopes = new Jet64[2];

        TermSlopes<Jet64, Lanes64>
            .For(new SquaredMixture(species), TermCatalog.Standard.Plugins[0])
            .Compute(plasma, [0, 1], slopes);

        // The slope of ⟨Z⟩² toward a species is 2⟨Z⟩(Z − ⟨Z⟩).
        Near.Each([2 * 7.5 * -1.5, 2 * 7.5 * 0.5], slopes.Select(slope => slope.V), 1e-14);
    }

    private static double[] Toward(double[] x, int species, double distance) =>
        [.. x.Select((value, k) => value + distance * ((k == species ? 1 : 0) - value))];

    private static double Value(EquationOfState eos, string column, double rho, double t, double[] x)
    {
        double[] result = new double[1];
        eos.Evaluate(eos.Select(column), [rho], [t], x, result);
        return result[0];
    }

    private readonly struct Charge : IIonFormula
    {
        public T FreeEnergy<T>(in Ion<T> ion)
            where T : unmanaged, IReal<T> => ion.Z;
    }

    private sealed class SquaredMixture(Species[] species)
        : LinearMixture<Charge>(species, _ => default),
            IFreeEnergyTerm
    {
        T IFreeEnergyTerm.FreeEnergy<T>(in Plasma<T> plasma) => FreeEnergy(plasma) * FreeEnergy(plasma);
    }
}
