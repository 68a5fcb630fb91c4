using Eos.Inversion;
using Xunit.Abstractions;

namespace Eos.Tests.Core;

/// <summary>What the pairs with H need beyond <see cref="InversionTests"/>.</summary>
public class EnthalpyInversionTests(ITestOutputHelper output)
{
    private static readonly Sample Carbon = new(Model.Load("pc2010"), "c12");
    private static readonly Sample Shining = new(Model.Load("pc2010").With("radiation=on"), "c12");

    public static TheoryData<string, string, Given> Cases
    {
        get
        {
            TheoryData<string, string, Given> cases = [];
            foreach (Given given in new[] { Given.RhoH, Given.PH, Given.TH })
            {
                cases.Add("pc2010", "c12=0.5,o16=0.5", given);
                cases.Add("pc2010", "fe56", given);
                cases.Add("skye2021", "he4=0.1,c12=0.4,o16=0.5", given);
                cases.Add("stellar2026", "c12=0.3,o16=0.68,ne22=0.02", given);
            }

            return cases;
        }
    }

    [Theory]
    [MemberData(nameof(Cases))]
    public void Every_stable_state_of_the_range_has_a_solution(string model, string composition, Given given)
    {
        var sample = new Sample(Model.Load(model), composition);
        Inverted[] stable = [.. Inverted.Draw(sample, 2000).Where(state => !state.Has(Validity.Unstable))];

        Inverted[] found = Inverted.Many(sample, given, stable.Select(state => state.Pair(given)));

        Assert.DoesNotContain(found, state => state.Has(Validity.NoSolution));
        Inverted[] afresh = Inverted.At(sample, [.. found.Select(state => (state.Rho, state.T))]);
        double worst = 0;
        foreach (int i in Enumerable.Range(0, stable.Length).Where(i => IsTrusted(stable[i])))
        {
            foreach (string column in given.Columns())
            {
                Near.Relative(stable[i][column], afresh[i][column], 1e-11, what: $"{stable[i]}: {column}");
                worst = Math.Max(worst, Math.Abs(afresh[i][column] / stable[i][column] - 1));
            }
        }

        output.WriteLine($"{given} {model} {composition}: the pair is met to {worst:0.0e0}");
    }

    [Theory]
    [MemberData(nameof(Cases))]
    public void A_guess_leads_back_to_the_state(string model, string composition, Given given)
    {
        var sample = new Sample(Model.Load(model), composition);
        Inverted[] states = [.. Inverted.Draw(sample, 2000).Where(IsTrusted)];
        double[] densities = [.. states.Select(state => 1.001 * state.Rho)];
        double[] temperatures = [.. states.Select(state => 1.001 * state.T)];

        Inverted[] found = Inverted.Many(
            sample,
            given,
            states.Select(each => each.Pair(given)),
            densities,
            temperatures
        );

        Assert.DoesNotContain(found, state => state.Has(Validity.NoSolution | Validity.TwoPhase));
        HashSet<double> phasesSeen = [];
        double worst = 0;
        foreach ((Inverted state, Inverted back) in states.Zip(found))
        {
            bool isLiquidTwin = state.SolidFraction == 1 && back.SolidFraction == 0;
            if (back.Has(Validity.IllConditioned) || isLiquidTwin)
            {
                continue;
            }

            Near.Each([state.Rho, state.T], [back.Rho, back.T], 1e-5, $"{state}");
            worst = Math.Max(worst, Math.Max(Math.Abs(back.Rho / state.Rho - 1), Math.Abs(back.T / state.T - 1)));
            phasesSeen.Add(back.SolidFraction);
        }

        Assert.Equal([0, 1], phasesSeen.Order());
        output.WriteLine($"{given} {model} {composition}: the state comes back to {worst:0.0e0}");
    }

    [Theory]
    [InlineData(Given.RhoH)]
    [InlineData(Given.PH)]
    [InlineData(Given.TH)]
    public void A_state_on_an_edge_of_the_range_has_a_solution(Given given)
    {
        Inverted[] edges = Inverted.At(Shining, (1e-12, 1e5), (1e-12, 1e9), (1e15, 1e12), (1e3, 1e12), (1e8, 1e2));

        Inverted[] found = Inverted.Many(Shining, given, edges.Select(state => state.Pair(given)));

        Near.Each(edges.Select(state => state["H"]), found.Select(state => state["H"]), 1e-11);
        Assert.DoesNotContain(found, state => state.Has(Validity.NoSolution));
    }

    [Theory]
    [InlineData(Given.RhoH, 1e9, 1e3)]
    [InlineData(Given.PH, 1e9, 1e3)]
    [InlineData(Given.TH, 1e-10, 1e10)]
    public void A_pair_that_hardly_fixes_the_state_is_ill_conditioned(Given given, double rho, double temperature)
    {
        (double first, double second) = Inverted.At(Carbon, (rho, temperature))[0].Pair(given);

        Inverted found = Inverted.One(Carbon, given, first, second, densityGuess: rho);

        Assert.True(found.Has(Validity.IllConditioned), $"{found}");
        Near.Relative(second, found["H"], 1e-13);
    }

    [Fact]
    public void A_crystal_below_a_folded_quantum_liquid_is_found_from_its_pressure_and_enthalpy()
    {
        var mixture = new Sample(Model.Load("pc2010"), "c12=0.5,o16=0.5");
        Inverted crystal = Inverted.At(mixture, (1.3e11, 140))[0];

        Inverted found = Inverted.One(mixture, Given.PH, crystal["P"], crystal["H"]);

        Near.Relative(crystal.Rho, found.Rho, 1e-12);
        Assert.Equal(1, found.SolidFraction);
    }

    [Fact]
    public void A_mixture_one_of_whose_phases_has_no_pressure_is_not_taken_for_a_solution()
    {
        var mixture = new Sample(Model.Load("pc2010"), "c12=0.5,o16=0.5");
        Inverted state = Inverted.At(mixture, (0.0014917944943432077, 3949.6626218547376))[0];

        Inverted found = Inverted.One(mixture, Given.PH, state["P"], state["H"]);

        Near.Relative(state["P"], found["P"], 1e-9);
    }

    [Fact]
    public void Radiation_gives_a_degenerate_state_a_thin_twin_which_wins_without_a_guess()
    {
        const double RadiationConstant = 7.565733e-15;
        const double Temperature = 1e8;
        double enthalpy = Shining.Value("H", 1e7, Temperature);

        Inverted thin = Inverted.One(Shining, Given.TH, Temperature, enthalpy);
        Inverted dense = Inverted.One(Shining, Given.TH, Temperature, enthalpy, densityGuess: 1e10);

        // H = 4aT⁴/3ρ + 5nkT/2ρ, with seven particles to twelve nucleons.
        double ofGas = 2.5 * 7 / 12 * PhysicalConstants.Boltzmann / PhysicalConstants.AtomicMassUnit * Temperature;
        Near.Relative(4 * RadiationConstant * Math.Pow(Temperature, 4) / 3 / (enthalpy - ofGas), thin.Rho, 2e-3);
        Near.Relative(1e7, dense.Rho, 1e-10);
        Assert.All([thin, dense], state => Assert.Equal(Validity.SeveralSolutions, state.Flags));
    }

    [Fact]
    public void An_enthalpy_above_that_of_the_thin_gas_has_one_solution_without_radiation()
    {
        Inverted found = Inverted.One(Carbon, Given.TH, 1e7, Carbon.Value("H", 1e6, 1e7));

        Near.Relative(1e6, found.Rho, 1e-10);
        Assert.Equal(Validity.None, found.Flags);
    }

    [Fact]
    public void Of_a_liquid_and_a_solid_on_one_isotherm_the_liquid_is_returned()
    {
        // Enthalpy drops on freezing, so a barely solid state shares its (T, H) with a thinner liquid.
        double t = Carbon.TemperatureAtGamma(1e6, 175.00001);
        Inverted solid = Inverted.At(Carbon, (1e6, t))[0];
        Assert.Equal(1, solid.SolidFraction);

        Inverted found = Inverted.One(Carbon, Given.TH, t, solid["H"], densityGuess: 1e6);

        Assert.Equal(0, found.SolidFraction);
        Assert.InRange(found.Rho, 0.99e6, 1e6);
        Near.Relative(solid["H"], found["H"], 1e-11);
    }

    // Missing radiation or pairs make a state less real, but no harder to find.
    private static bool IsTrusted(Inverted state) => !state.Has(~(Validity.Photons | Validity.Pairs));
}
