using CsCheck;

namespace Eos.Tests.Core;

/// <summary>Inversions whose target more than one stable state has.</summary>
public class SeveralSolutionsTests
{
    private static readonly Sample Envelope = new(Model.Load("pc2010"), "h1=0.7,he4=0.3");

    [Theory]
    [InlineData(0, 3.127e-9)]
    [InlineData(1e-12, 3.127e-9)]
    [InlineData(2e-5, 3.127e-9)]
    [InlineData(0.6, 0.70)]
    [InlineData(1e9, 0.70)]
    public void A_cool_envelope_gives_the_branch_of_the_guess_or_else_the_gas(double guess, double density)
    {
        State found = Invert(Envelope, Given.PT, [1800], [4300], densityGuess: [guess])[0];
        Near.Relative(density, found.Rho, 0.01);
        Assert.True(found.Flags.HasFlag(Validity.SeveralSolutions));
    }

    [Fact]
    public void The_branch_of_the_guess_wins_over_a_nearer_solution()
    {
        State found = Invert(Envelope, Given.PT, [1], [4300], densityGuess: [2e-5])[0];
        Assert.InRange(found.Rho, 1e-12, 2e-12);
    }

    [Fact]
    public void The_call_returns_the_flag_even_if_flags_are_not_selected()
    {
        Selection density = Envelope.Eos.Select("rho");

        Validity outcomes = Envelope.Eos.Invert(Given.PT, density, [1800], [4300], Envelope.Fractions, new double[1]);

        Assert.Equal(Validity.SeveralSolutions, outcomes);
    }

    [Fact]
    public void A_gas_is_preferred_to_a_crystal_without_pressure_unless_the_guess_is_the_crystal()
    {
        var carbon = new Sample(Model.Load("pc2010"), "c12");
        Assert.InRange(Invert(carbon, Given.PT, [1800], [4300])[0].Rho, 1e-9, 1e-7);
        Assert.InRange(Invert(carbon, Given.PT, [1800], [4300], densityGuess: [100])[0].Rho, 1, 100);
    }

    [Fact]
    public void Of_two_temperatures_the_hotter_is_returned_unless_the_guess_is_the_colder()
    {
        // Helium that min-r-ion keeps liquid, where the continued fits make a second, cold branch.
        var helium = new Sample(Model.Load("skye2021"), "he4");
        double entropy = helium.At(1e12, 1e6).Entropy;
        State unguided = Invert(helium, Given.RhoS, [1e12], [entropy])[0];
        State guided = Invert(helium, Given.RhoS, [1e12], [entropy], temperatureGuess: [2e6])[0];
        Assert.InRange(unguided.T, 1e8, 1e12);
        Near.Relative(1e6, guided.T, 1e-6);
        Assert.True(guided.Flags.HasFlag(Validity.SeveralSolutions));
    }

    [Fact]
    public void A_guess_in_the_fold_takes_the_nearer_solution()
    {
        var helium = new Sample(Model.Load("skye2021"), "he4");
        const double Density = 1258675289.4167655;
        const double Energy = 1.360838959517318e18;

        State found = Invert(helium, Given.RhoU, [Density], [Energy], temperatureGuess: [3.346e6])[0];

        Near.Relative(2.574e6, found.T, 1e-3);
        Assert.True(found.Flags.HasFlag(Validity.SeveralSolutions));
    }

    [Theory]
    [InlineData("skye2021", "he4", Given.RhoU, 47677475629.588745, 5.090435839786906e18, 7.67e7)]
    [InlineData("pc2010", "h1=0.7,he4=0.3", Given.PS, 23903443082720172, 22579745.89869327, 1543.5)]
    [InlineData("pc2010", "he4", Given.PS, 1.14496998e20, 24028863.5, 107344.4)]
    [InlineData("skye2021", "h1=0.7,he4=0.3", Given.PS, 5.159573185e26, 58667326.26, 24903460)]
    [InlineData("skye2021", "he4", Given.PS, 1.650121805e27, 25966083.65, 1.872e7)]
    public void A_solution_beside_a_fold_is_not_missed(
        string model,
        string composition,
        Given given,
        double first,
        double second,
        double t
    )
    {
        var sample = new Sample(Model.Load(model), composition);
        State found = Invert(sample, given, [first], [second])[0];
        Near.Relative(t, found.T, 1e-3);
    }

    [Theory]
    [InlineData("pc2010", "h1=0.7,he4=0.3")]
    [InlineData("skye2021", "h1")]
    [InlineData("bc2022", "he4")]
    [InlineData("pc2010", "c12=0.5,o16=0.5")]
    [InlineData("pc2000", "fe56")]
    [InlineData("stellar2026", "c12=0.5,o16=0.5")]
    public void The_flag_and_the_choice_agree_with_a_fine_scan_of_the_isotherm(string model, string composition)
    {
        const int Steps = 6000;
        var sample = new Sample(Model.Load(model), composition);
        double[] densities = [.. Enumerable.Range(0, Steps).Select(i => 1e-12 * Math.Pow(1e18, (double)i / Steps))];
        int several = 0;
        foreach (double t in Generate.LogUniform(1e3, 1e7).Draw(40))
        {
            State[] isotherm = Invert(sample, Given.RhoT, densities, [.. densities.Select(_ => t)]);
            IEnumerable<State> probed = isotherm.Where((state, i) => i % 97 == 50 && state.P > 0);
            double[] targets = [.. probed.Select(state => state.P * 1.0001)];

            State[] inverted = Invert(sample, Given.PT, targets, [.. targets.Select(_ => t)]);

            foreach ((double target, State found) in targets.Zip(inverted))
            {
                string place = $"P = {target:R}, T = {t:R}";
                List<State> solutions = RisingCrossings(isotherm, target);
                bool hasSeveral = solutions.CountBy(state => state.Phase).Any(phase => phase.Value > 1);
                Assert.True(hasSeveral == found.Flags.HasFlag(Validity.SeveralSolutions), place);
                Assert.False(found.Flags.HasFlag(Validity.NoSolution), place);

                // The scan has no solution for a target in the step where the phase changes.
                if (solutions.Count > 0)
                {
                    Near.Relative(solutions[0].Rho, found.Rho, 0.01, what: place);
                }

                if (hasSeveral)
                {
                    several++;
                }
            }
        }

        Assert.True(several > 10);
    }

    [Theory]
    [InlineData("c12=0.5,o16=0.5", 3e9, 1e11)]
    [InlineData("he4", 1e3, 1e7)]
    public void A_poor_guess_loses_no_solution(string composition, double thinnest, double densest)
    {
        var sample = new Sample(Model.Load("pc2010"), composition);
        State[] all = DrawStates(sample, Generate.LogUniform(thinnest, densest), Generate.LogUniform(1e4, 1e8), 1500);
        State[] trusted = [.. all.Where(state => state.Flags == Validity.None)];
        double[] pressures = [.. trusted.Select(state => state.P)];
        double[] entropies = [.. trusted.Select(state => state.S)];
        double[] densityGuess = [.. trusted.Select(state => 2 * state.Rho)];
        double[] temperatureGuess = [.. trusted.Select(state => 2 * state.T)];

        State[] found = Invert(sample, Given.PS, pressures, entropies, densityGuess, temperatureGuess);

        Near.Each(entropies, found.Select(state => state.S), 1e-10);
        Near.Each(pressures, found.Select(state => state.P), 1e-10);
        Assert.DoesNotContain(found, state => state.Flags.HasFlag(Validity.NoSolution));
    }

    [Theory]
    [InlineData(Given.PT)]
    [InlineData(Given.PS)]
    public void A_cool_gas_comes_back_as_itself_with_or_without_a_guess(Given given)
    {
        State[] gas = DrawStates(Envelope, Generate.LogUniform(1e-11, 1e-6), Generate.LogUniform(3e3, 1e5), 200);
        double[] densities = [.. gas.Select(state => state.Rho)];
        double[] pressures = [.. gas.Select(state => state.P)];
        double[] second = [.. gas.Select(state => given == Given.PT ? state.T : state.S)];

        State[] unguided = Invert(Envelope, given, pressures, second);
        State[] guided = Invert(
            Envelope,
            given,
            pressures,
            second,
            densityGuess: [.. densities.Select(rho => 3 * rho)]
        );

        Near.Each(densities, unguided.Select(state => state.Rho), 1e-8);
        Near.Each(densities, guided.Select(state => state.Rho), 1e-8);
    }

    /// <summary>The states after which the pressure rises through the target within one phase.</summary>
    private static List<State> RisingCrossings(State[] isotherm, double target)
    {
        List<State> crossings = [];
        foreach ((State below, State above) in isotherm.Zip(isotherm.Skip(1)))
        {
            if (below.P < target && target <= above.P && below.Phase == above.Phase)
            {
                crossings.Add(below);
            }
        }

        return crossings;
    }

    private static State[] DrawStates(Sample sample, Gen<double> density, Gen<double> temperature, int count)
    {
        (double Rho, double T)[] points = Gen.Select(density, temperature).Draw(count);
        double[] densities = [.. points.Select(point => point.Rho)];
        double[] temperatures = [.. points.Select(point => point.T)];
        return Invert(sample, Given.RhoT, densities, temperatures);
    }

    private static State[] Invert(
        Sample sample,
        Given given,
        double[] first,
        double[] second,
        double[]? densityGuess = null,
        double[]? temperatureGuess = null
    )
    {
        string[] names = ["rho", "T", "P", "S", "phase", "flags"];
        Selection columns = sample.Eos.Select(names);
        double[] results = new double[names.Length * first.Length];
        sample.Eos.Invert(given, columns, first, second, sample.Fractions, results, densityGuess, temperatureGuess);

        var states = new State[first.Length];
        for (int i = 0; i < states.Length; i++)
        {
            double Of(string name) => results[Array.IndexOf(names, name) * states.Length + i];
            states[i] = new State(Of("rho"), Of("T"), Of("P"), Of("S"), Of("phase"), (Validity)Of("flags"));
        }

        return states;
    }

    private sealed record State(double Rho, double T, double P, double S, double Phase, Validity Flags);
}
