using Eos.Equilibrium;
using Eos.Models;
using Eos.Points;
using Eos.Tables;
using static Eos.PhysicalConstants;

namespace Eos.Tests.Core;

public class FreezingTests
{
    private static readonly Model Pc2010 = Model.Load("pc2010");
    private static readonly Model Stellar = Model.Load("stellar2026");
    private static readonly Model Ogata = Pc2010.With("crystal-mixing.fit=ogata1993");

    public static TheoryData<string> ModelsWithASolid => [.. Model.Names.Except(["ideal"])];

    [Theory]
    [MemberData(nameof(ModelsWithASolid))]
    public void A_pure_species_freezes_where_it_melts_and_obeys_Clausius_and_Clapeyron(string name)
    {
        const double Rho = 1e6;
        const double Step = 1e-3;
        Model model = Model.Load(name);
        var liquid = new Sample(model.With("phase.rule=liquid"), "c12");
        FirstSolid solid = Freeze(model, Rho, "c12");
        (double P, double T) OnCurve(double rho)
        {
            double t = Freeze(model, rho, "c12").Temperature;
            return (liquid.Value("P", rho, t), t);
        }

        (double lowP, double lowT) = OnCurve(Rho * (1 - Step));
        (double highP, double highT) = OnCurve(Rho * (1 + Step));
        double shrinkage = 12 * AtomicMassUnit / Rho * (1 - 1 / (1 + solid.DensityContrast));

        Near.Relative(solid.LatentHeat * Boltzmann / shrinkage, (highP - lowP) / (highT - lowT), 1e-4);
        Near.Relative(new MeltingSearch(model.Bind("c12")).At(Rho, [1])!.Temperature, solid.Temperature, 1e-3);
    }

    [Theory]
    [InlineData("ogata1993", -2.9e-4)]
    [InlineData("pc2013", 4.3e-4)]
    public void Whether_a_crystal_with_neon_floats_depends_on_the_mixing_rule(string fit, double contrast)
    {
        FirstSolid solid = Freeze(Pc2010.With($"crystal-mixing.fit={fit}"), 1e7, "c12=0.48,o16=0.5,ne22=0.02");
        Assert.Equal(contrast, solid.DensityContrast, 0.1e-4);
    }

    [Fact]
    public void Beside_a_eutectic_the_other_solid_is_named_as_a_rival()
    {
        FirstSolid At(double x) => Freezing.At(Ogata.Bind("c12", "mg24"), 3e6, 1 - x, x);
        double eutectic = Roots.Boundary(0.05, 0.8, x => At(x).MassFractions[1] > x, tolerance: 1e-5);
        FirstSolid left = At(eutectic - 1e-4);
        FirstSolid right = At(eutectic + 1e-4);

        Assert.True(right.NumberFractions[1] - left.NumberFractions[1] > 0.3);
        Near.Relative(left.Temperature, right.Temperature, 2e-3);
        Assert.True((left.Flags & right.Flags).HasFlag(Validity.SeveralSolutions));
        Assert.Contains($"mg24={right.NumberFractions[1]:0.00} by number", left.Notes[0], StringComparison.Ordinal);
        Assert.False(At(eutectic - 0.05).Flags.HasFlag(Validity.SeveralSolutions));
    }

    [Fact]
    public void A_false_crystal_is_no_answer_and_the_remedy_that_is_named_gives_one()
    {
        const string Ash = "se80=0.97,o16=0.03";
        FirstSolid unbounded = Freeze(Pc2010, 1e9, Ash);
        string note = Assert.Single(unbounded.Notes);

        FirstSolid bounded = Freeze(Pc2010.With(note[(note.LastIndexOf(':') + 2)..].Split(' ')), 1e9, Ash);

        Assert.Equal(Validity.NoSolution | Validity.FitRange, unbounded.Flags);
        Assert.All([unbounded.Temperature, .. unbounded.MassFractions], value => Assert.Equal(double.NaN, value));
        Assert.Contains("only a false crystal of a light species (o16)", note, StringComparison.Ordinal);
        Near.Relative(Freeze(Pc2010, 1e9, "se80").Temperature, bounded.Temperature, 0.06);
        Assert.InRange(bounded.NumberFractions[1], 0, 0.03);
    }

    [Fact]
    public void A_trace_of_helium_does_not_become_the_crystal()
    {
        FirstSolid pure = Freeze(Pc2010, 1e7, "c12=0.3,o16=0.7");
        FirstSolid traced = Freeze(Pc2010, 1e7, "c12=0.3,o16=0.7,he4=1e-6");
        Near.Relative(pure.Temperature, traced.Temperature, 1e-4);
        Assert.InRange(traced.NumberFractions[2], 0, 1e-4);
    }

    [Fact]
    public void A_crystal_of_a_heavy_trace_is_flagged()
    {
        const string Liquid = "c12=0.4995,o16=0.4995,fe56=0.001";
        FirstSolid ofFit = Freeze(Pc2010, 1e7, Liquid);
        FirstSolid ofContinuation = Freeze(Model.Load("skye2021"), 1e7, Liquid);

        Assert.Equal(244, ofFit.Gamma, 0.5);
        Assert.Equal(Validity.None, ofFit.Flags);
        Assert.InRange(ofContinuation.NumberFractions[2], 0.99, 1);
        Assert.Equal(Validity.FitRange | Validity.Continued, ofContinuation.Flags);
        Assert.Contains("above 600 (fe56)", Assert.Single(ofContinuation.Notes), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("c12=0.5,o16=0.5", 1e7, Validity.None, "no solid takes over between Γ = 100 and 200")]
    [InlineData("c12", 1e-3, Validity.Unstable, "pressure does not rise")]
    [InlineData("h1=0.999,fe56=0.001", 10, Validity.FitRange, "Leave that species out")]
    [InlineData("fe56", 1e5, Validity.FitRange, "phase.max-gamma move those bounds")]
    [InlineData("c12=0.5,o16=0.5", 1e12, Validity.Neutrons | Validity.FitRange, "the fits")]
    public void Where_there_is_no_solid_it_says_why(string liquid, double rho, Validity cause, string words)
    {
        FirstSolid solid = Freeze(Pc2010.With("phase.max-gamma=200"), rho, liquid);
        Assert.Equal(Validity.NoSolution | cause, solid.Flags);
        Assert.Contains(words, Assert.Single(solid.Notes), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("stellar2026", "c12=0.82,fe56=0.18", Validity.FitRange, "above 600 (fe56)")]
    [InlineData("stellar2026", "he4=0.8,o16=0.2", Validity.FitRange, "below 100, where the crystal's fits fail (he4)")]
    [InlineData("skye2021", "c12=0.98,fe56=0.02", Validity.Continued, "a heavy species precipitates")]
    public void An_answer_that_rests_on_a_species_outside_the_window_says_so(
        string model,
        string liquid,
        Validity flag,
        string words
    )
    {
        FirstSolid solid = Freeze(Model.Load(model), 1e7, liquid);
        Assert.Equal(flag, solid.Flags & (flag | Validity.NoSolution));
        Assert.Contains(solid.Notes, note => note.Contains(words, StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("pc2010", "c12=0.3,o16=0.7,h1=1e-30", 1e7, "h1")]
    [InlineData("stellar2026", "he4=1,fe56=1e-30", 1e5, "fe56")]
    public void A_trace_whose_own_crystal_the_fits_favour_is_named(
        string model,
        string liquid,
        double rho,
        string trace
    )
    {
        FirstSolid solid = Freeze(Model.Load(model), rho, liquid);
        Assert.True(solid.Flags.HasFlag(Validity.FitRange));
        Assert.Contains(solid.Notes, note => note.Contains($"({trace})", StringComparison.Ordinal));
    }

    [Fact]
    public void Rounding_does_not_lose_a_solid_whose_chemical_potentials_are_huge()
    {
        double expected = Freeze(Stellar, 1e5, "he4=1,fe56=1e-30").Temperature;
        for (int i = 1; i <= 40; i++)
        {
            Near.Relative(expected, Freeze(Stellar, 1e5 * (1 + 1e-9 * i), "he4=1,fe56=1e-30").Temperature, 1e-7);
        }
    }

    [Fact]
    public void A_raised_window_is_named_as_the_cause_of_a_false_crystal()
    {
        FirstSolid solid = Freeze(Stellar.With("phase.min-gamma=180"), 1e7, "c12=0.92,o16=0.08");
        Assert.Contains("below phase.min-gamma, which is 180", string.Concat(solid.Notes), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("stellar2026", "c12", "ne22", 1e7, 0.33, Validity.SeveralSolutions)]
    [InlineData("stellar2026", "c12", "si28", 1e6, 0.28, Validity.SeveralSolutions)]
    [InlineData("stellar2026", "c12", "fe56", 1e7, 0.05, Validity.FitRange)]
    [InlineData("pc2010", "se80", "o16", 1e9, 0.03, Validity.FitRange)]
    public void Two_species_have_the_doubts_and_the_contrast_of_the_first_solid(
        string name,
        string first,
        string second,
        double rho,
        double x,
        Validity flag
    )
    {
        Model[] model = [Model.Load(name)];
        Species[] pair = [Nuclides.Parse(first), Nuclides.Parse(second)];
        ResultTable plain = PhaseDiagram.Of(model, pair, rho, Axis.Of("x", x));
        ResultTable full = PhaseDiagram.Of(
            model,
            pair,
            rho,
            Axis.Of("x", x),
            options: new() { WithDensityContrast = true }
        );
        FirstSolid solid = Freeze(model[0], rho, $"{first}={1 - x},{second}={x}");

        Assert.Equal(flag, (Validity)plain["flags"][0] & (flag | Validity.NoSolution));
        Assert.Equal(plain["flags"], full["flags"]);
        bool isSameSolid = Math.Abs(solid.NumberFractions[1] - full["x_solid"][0]) < 0.05;
        Assert.Equal(isSameSolid ? solid.DensityContrast : double.NaN, full["density_contrast"][0], 1e-8);
    }

    [Fact]
    public void Without_an_entropy_of_mixing_the_solid_is_pure()
    {
        FirstSolid solid = Freeze(Stellar.With("mixing-entropy=off", "crystal-mixing=off"), 1e7, "c12=0.5,o16=0.5");
        Assert.Equal(1, solid.NumberFractions[1], 1e-15);
        Near.Relative(Freeze(Stellar, 1e7, "o16").Temperature, solid.Temperature, 0.1);
    }

    [Fact]
    public void An_absent_species_stays_absent_and_the_least_trace_keeps_its_share()
    {
        FirstSolid rare = Freeze(Stellar, 1e7, "c12=0.5,o16=0.5,ne22=1e-30,fe56=0");
        FirstSolid rarest = Freeze(Stellar, 1e7, "c12=0.5,o16=0.5,ne22=1e-300,fe56=0");
        Assert.Equal(0, rare.MassFractions[3]);
        Near.Relative(rare.NumberFractions[2] * 1e-270, rarest.NumberFractions[2], 1e-6);
    }

    [Fact]
    public void Two_species_get_the_contrast_of_equal_pressure_and_keep_their_numbers()
    {
        Species[] pair = [Nuclides.Parse("c12"), Nuclides.Parse("ne22")];
        var x = Axis.Of("x", 0, 0.1, 0.6, 1);
        ResultTable plain = PhaseDiagram.Of([Stellar], pair, 1e7, x);
        ResultTable full = PhaseDiagram.Of([Stellar], pair, 1e7, x, options: new() { WithDensityContrast = true });
        FirstSolid[] expected = [.. x.ToArray().Select(each => Freeze(Stellar, 1e7, $"c12={1 - each},ne22={each}"))];

        Assert.Equal(["x_liquid", "x_solid", "T", "Gamma", "flags"], plain.Columns.Select(column => column.Name));
        Assert.All(plain.Columns, column => Assert.Equal(plain[column.Name], full[column.Name]));
        Near.Each(expected.Select(solid => solid.DensityContrast), full["density_contrast"], 1e-5);
        Near.Each(expected.Select(solid => solid.LatentHeat), full["latent_heat"], 1e-6);
    }

    [Fact]
    public void The_edge_of_a_triangle_is_the_diagram_of_two_species()
    {
        Species[] three = [Nuclides.Parse("c12"), Nuclides.Parse("o16"), Nuclides.Parse("ne22")];
        var x = Axis.Parse("x", "0:1:6:linear");
        ResultTable edge = PhaseDiagram.Of([Stellar], three, 1e7, x, Axis.Of("y", 0));
        ResultTable binary = PhaseDiagram.Of([Stellar], three[..2], 1e7, x);

        Near.Each(binary["T"], edge["T"], 2e-3);
        Assert.All(binary["x_solid"].Zip(edge["x_solid.o16"]), pair => Assert.Equal(pair.First, pair.Second, 0.005));
        Assert.All(edge["x_solid.ne22"], y => Assert.Equal(0, y));
    }

    [Fact]
    public void Bad_arguments_are_refused()
    {
        EquationOfState eos = Stellar.Bind("c12", "o16");
        var grid = new Grid(Axis.Of("rho", 1e6), Axis.Of("T", 1e6), Composition.Parse("c12"));
        void AssertRefused(string cause, Func<object> call) =>
            Assert.Contains(cause, Assert.Throws<EosInputException>(call).Message, StringComparison.Ordinal);

        AssertRefused("rho = -1", () => Freezing.At(eos, -1, 0.5, 0.5));
        AssertRefused("sum to 0.9", () => Freezing.At(eos, 1e6, 0.5, 0.4));
        AssertRefused("the fraction of o16 is NaN", () => Freezing.At(eos, 1e6, 1, double.NaN));
        AssertRefused("there are 1 fractions", () => Freezing.At(eos, 1e6, 1));
        AssertRefused("both the liquid and the solid", () => Freezing.At(Model.Load("ideal").Bind("c12"), 1e6, 1));
        AssertRefused("give its densities to Curve", () => Freezing.OfZones([Stellar], grid));
        AssertRefused("threads is 0", () => Freezing.OfZones([Stellar], new Zones("zone", "1"), new() { Threads = 0 }));
    }

    /// <summary>The fractions are by number.</summary>
    private static FirstSolid Freeze(Model model, double rho, string fractions)
    {
        var liquid = Composition.Parse(fractions, FractionOptions.ByNumber);
        return Freezing.At(model.Bind(liquid.Species), rho, [.. liquid.Fractions]);
    }
}
