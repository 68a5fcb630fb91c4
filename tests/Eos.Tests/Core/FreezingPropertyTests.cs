using CsCheck;
using Eos.Equilibrium;
using Eos.Models;
using static Eos.PhysicalConstants;

namespace Eos.Tests.Core;

/// <summary>
/// Holds the first solid of random liquids against the public columns, which know nothing of the search.
/// </summary>
public class FreezingPropertyTests
{
    private static readonly string[] Pool = ["c12", "n14", "o16", "ne20", "ne22", "na23", "mg24", "si28", "fe56"];
    private static readonly Gen<double> Density = Generate.LogUniform(1e6, 1e9);

    private static readonly Dictionary<string, Model> Physics = new()
    {
        ["stellar2026"] = Model.Load("stellar2026"),
        ["skye2021"] = Model.Load("skye2021"),
        ["bounded pc2010"] = Model.Load("pc2010").With("ocp-crystal.min-gamma=100", "ocp-anharmonic.min-gamma=100"),
        ["formulas"] = Model
            .Load("stellar2026")
            .With(
                "crystal-mixing.fit.formula=0.02 * (R - 1)^2 / R",
                "mine.formula=1e-4 * Gamma * log(Z / mean(Z))",
                "mine.phase=solid"
            ),
    };

    public static TheoryData<string> Models => [.. Physics.Keys];

    [Theory]
    [MemberData(nameof(Models))]
    public void The_two_phases_have_equal_pressures_and_chemical_potentials(string model) =>
        Gen.Select(Density, Gen.Int[1, 7].SelectMany(Liquids))
            .Holds(12, drawn => AssertEquilibrium(Physics[model], drawn.Item1, drawn.Item2));

    [Theory]
    [InlineData("mixing-entropy.scale=0.3")]
    [InlineData("mixing-entropy.scale=2.5")]
    [InlineData("mixing-entropy.rule=number")]
    [InlineData("crystal-mixing.fit=outside", "shaped=on")]
    public void So_they_have_under_unusual_and_outside_terms(params string[] settings)
    {
        Model model = Model.Load("stellar2026", TermCatalog.Standard.With(Repository.OutputOf("Parts"))).With(settings);
        AssertEquilibrium(model, 1e7, Composition.Parse("c12=0.4,o16=0.58,ne22=0.02,mg24=1e-20"));
    }

    [Theory]
    [MemberData(nameof(Models))]
    public void No_solid_of_three_species_lies_below_the_tangent_plane_then_or_before(string model) =>
        Gen.Select(Density, Liquids(3))
            .Holds(5, drawn =>
            {
                (double rho, Composition liquid) = drawn;
                double t = Freeze(Physics[model], rho, liquid).Temperature;

                // The grid misses the solid itself by a little, so it also shows that the plane is touched.
                Assert.InRange(LowestHeight(Physics[model], rho, t, liquid, steps: 100), -1e-7, 0.01);
                foreach (double warmer in (double[])[1.002, 1.05, 1.15, 1.3, 1.6])
                {
                    Assert.True(
                        LowestHeight(Physics[model], rho, t * warmer, liquid, steps: 25) > 0,
                        $"a solid forms at {warmer} T"
                    );
                }
            });

    [Theory]
    [MemberData(nameof(Models))]
    public void A_species_split_in_two_or_added_as_a_trace_changes_nothing(string model) =>
        Gen.Select(Density, Gen.Int[1, 4].SelectMany(Liquids), Generate.AnyOf(["h1", "he4", "f19", "ni58"]))
            .Holds(8, drawn =>
            {
                (double rho, Composition liquid, string trace) = drawn;
                Species twin = liquid.Species[0] with { Name = "twin" };
                double[] x = [.. liquid.Fractions];
                var split = new Composition([.. liquid.Species, twin], [0.25 * x[0], .. x[1..], 0.75 * x[0]]);
                var traced = new Composition([.. liquid.Species, Nuclides.Parse(trace)], [.. x, 1e-30]);

                FirstSolid expected = Freeze(Physics[model], rho, liquid);
                FirstSolid ofSplit = Freeze(Physics[model], rho, split);
                FirstSolid ofTraced = Freeze(Physics[model], rho, traced);

                double[] y = [.. expected.MassFractions];
                Near.Each([0.25 * y[0], .. y[1..], 0.75 * y[0]], ofSplit.MassFractions, 1e-6, "split");
                Near.Each(y, ofTraced.MassFractions.SkipLast(1), 1e-6, "traced");
                Assert.InRange(ofTraced.MassFractions[^1], double.Epsilon, 1e-18);
                foreach (FirstSolid found in (FirstSolid[])[ofSplit, ofTraced])
                {
                    Near.Relative(expected.Temperature, found.Temperature, 1e-8);
                    Near.Relative(expected.LatentHeat, found.LatentHeat, 1e-6);
                    Assert.Equal(expected.DensityContrast, found.DensityContrast, 1e-8);
                    Assert.Equal(expected.Flags, found.Flags);
                }
            });

    private static void AssertEquilibrium(Model model, double rho, Composition liquid)
    {
        FirstSolid solid = Freeze(model, rho, liquid);
        double t = solid.Temperature;
        double solidRho = rho * (1 + solid.DensityContrast);
        string[] columns = ["P", .. liquid.Species.Select(species => $"mu.{species.Name}")];

        double[] ofLiquid = Values(Held(model, "liquid", liquid), columns, rho, t, liquid.Fractions);
        double[] ofSolid = Values(Held(model, "solid", liquid), columns, solidRho, t, solid.MassFractions);

        Near.Relative(ofLiquid[0], ofSolid[0], 1e-11, what: "P");
        for (int column = 1; column < columns.Length; column++)
        {
            Near.Relative(ofLiquid[column], ofSolid[column], 0, absolute: 1e-7 * Boltzmann * t, columns[column]);
        }
    }

    private static Gen<Composition> Liquids(int count) =>
        Gen.Select(Gen.Shuffle(Pool), Generate.Fractions(count), (names, fractions) =>
            new Composition([.. names.Take(count).Select(Nuclides.Parse)], fractions)
        );

    private static FirstSolid Freeze(Model model, double rho, Composition liquid)
    {
        FirstSolid solid = Freezing.At(model.Bind(liquid.Species), rho, [.. liquid.Fractions]);
        string written = string.Join(',', liquid.Species.Zip(liquid.Fractions, (species, x) => $"{species.Name}={x}"));
        Assert.False(solid.Flags.HasFlag(Validity.NoSolution), $"{written} at {rho}: {string.Join(' ', solid.Notes)}");
        return solid;
    }

    private static EquationOfState Held(Model model, string phase, Composition liquid) =>
        model.With($"phase.rule={phase}").Bind(liquid.Species);

    private static double[] Values(EquationOfState eos, string[] columns, double rho, double t, IEnumerable<double> x)
    {
        double[] values = new double[columns.Length];
        eos.EvaluatePoint(eos.Select(columns), rho, t, [.. x], values);
        return values;
    }

    /// <summary>
    /// The least Gibbs energy of a solid above the liquid's plane, in kT per ion, on a grid of number fractions.
    /// Solids of Γ below 100 do not count.
    /// </summary>
    private static double LowestHeight(Model model, double rho, double t, Composition liquid, int steps)
    {
        string[] columns = [.. liquid.Species.Select(species => $"mu.{species.Name}"), "P"];
        double[] ofLiquid = Values(Held(model, "liquid", liquid), columns, rho, t, liquid.Fractions);
        double pressure = ofLiquid[^1];
        double[][] grid =
        [
            .. from i in Enumerable.Range(0, steps + 1)
            from j in Enumerable.Range(0, steps + 1 - i)
            select new[] { (double)i / steps, (double)j / steps, (double)(steps - i - j) / steps },
        ];
        double MeanA(double[] y) => y.Zip(liquid.Species, (each, species) => each * species.A).Sum();
        double[] byMass =
        [
            .. grid.SelectMany(y => y.Zip(liquid.Species, (each, species) => each * species.A / MeanA(y))),
        ];

        EquationOfState solid = Held(model, "solid", liquid);
        int count = grid.Length;
        double[] results = new double[3 * count];
        double[] Repeated(double value) => [.. Enumerable.Repeat(value, count)];
        Selection selection = solid.Select("F", "rho", "Gamma");
        solid.Invert(Given.PT, selection, Repeated(pressure), Repeated(t), byMass, results, Repeated(rho));

        double lowest = double.PositiveInfinity;
        foreach ((int i, double[] y) in grid.Index().Where(each => results[2 * count + each.Index] >= 100))
        {
            double gibbs = (results[i] + pressure / results[count + i]) * MeanA(y) * AtomicMassUnit;
            double plane = y.Zip(ofLiquid, (each, mu) => each * mu).Sum();
            lowest = Math.Min(lowest, (gibbs - plane) / (Boltzmann * t));
        }

        return lowest;
    }
}
