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
        Validity outcomes = Envelope.Eos.Invert(
            Given.PT,
            Envelope.Eos.Select("rho"),
            [1800],
            [4300],
            Envelope.Fractions,
            new double[1]
        );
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
        State found = Invert(
            helium,
            Given.RhoU,
            [1258675289.4167655],
            [1.360838959517318e18],
            temperatureGuess: [3.346e6]
        )[0];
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
    ) => Near.Relative(t, Invert(new(Model.Load(model), composition), given, [first], [second])[0].T, 1e-3);

    [Theory]
    [InlineData("pc2010", "h1=0.7,he4=0.3")]
    [InlineData("skye2021", "h1")]
    [InlineData("bc2022", "he4")]
    [InlineData("pc2010", "c12=0.5,o16=0.5")]
    [InlineData("pc2000", "fe56")]
    public void The_flag_and_the_choice_agree_with_a_fine_scan_of_the_isotherm(string model, string composition)
    {
        const int Steps = 6000;
        var sample = new Sample(Model.Load(model), composition);
        double[] densities = [.. Enumerable.Range(0, Steps).Select(i => 1e-12 * Math.Pow(1e18, (double)i / Steps))];
        int several = 0;
        foreach (double t in Generate.LogUniform(1e3, 1e7).Draw(40))
        {
            State[] isotherm = Invert(sample, Given.RhoT, densities, [.. densities.Select(_ => t)]);
            double[] targets =
            [
                .. isotherm.Where((state, i) => i % 97 == 50 && state.P > 0).Select(state => state.P * 1.0001),
            ];
            foreach (
                (double target, State found) in targets.Zip(
                    Invert(sample, Given.PT, targets, [.. targets.Select(_ => t)])
                )
            )
            {
                State[] solutions =
                [
                    .. from pair in isotherm.Zip(isotherm.Skip(1))
                    where pair.First.P < target && target <= pair.Second.P && pair.First.Phase == pair.Second.Phase
                    select pair.First,
                ];
                bool expected = solutions.CountBy(state => state.Phase).Any(phase => phase.Value > 1);
                Assert.True(expected == found.Flags.HasFlag(Validity.SeveralSolutions), $"P = {target:R}, T = {t:R}");
                Near.Relative(solutions.FirstOrDefault(found).Rho, found.Rho, 0.01, what: $"P = {target:R}, T = {t:R}");
                several += expected ? 1 : 0;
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
        (double Rho, double T)[] points = Gen.Select(
                Generate.LogUniform(thinnest, densest),
                Generate.LogUniform(1e4, 1e8)
            )
            .Draw(1500);
        State[] all = Invert(
            sample,
            Given.RhoT,
            [.. points.Select(point => point.Rho)],
            [.. points.Select(point => point.T)]
        );
        State[] trusted = Array.FindAll(all, state => state.Flags == Validity.None);
        double[] Each(Func<State, double> value) => [.. trusted.Select(value)];

        State[] found = Invert(
            sample,
            Given.PS,
            Each(s => s.P),
            Each(s => s.S),
            Each(s => 2 * s.Rho),
            Each(s => 2 * s.T)
        );

        Assert.All(trusted.Zip(found), pair => Near.Relative(pair.First.S, pair.Second.S, 1e-10));
        Assert.All(trusted.Zip(found), pair => Near.Relative(pair.First.P, pair.Second.P, 1e-10));
        Assert.DoesNotContain(found, state => state.Flags.HasFlag(Validity.NoSolution));
    }

    [Theory]
    [InlineData(Given.PT)]
    [InlineData(Given.PS)]
    public void A_cool_gas_comes_back_as_itself_with_or_without_a_guess(Given given)
    {
        (double Rho, double T)[] points = Gen.Select(Generate.LogUniform(1e-11, 1e-6), Generate.LogUniform(3e3, 1e5))
            .Draw(200);
        double[] densities = [.. points.Select(point => point.Rho)];
        State[] gas = Invert(Envelope, Given.RhoT, densities, [.. points.Select(point => point.T)]);
        double[] pressures = [.. gas.Select(state => state.P)];
        double[] second = [.. gas.Select(state => given == Given.PT ? state.T : state.S)];
        foreach (double[] guess in new[] { [], densities.Select(rho => 3 * rho).ToArray() })
        {
            State[] found = Invert(Envelope, given, pressures, second, guess);
            Assert.All(gas.Zip(found), pair => Near.Relative(pair.First.Rho, pair.Second.Rho, 1e-8));
        }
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
        Selection columns = sample.Eos.Select("rho", "T", "P", "S", "phase", "flags");
        double[] results = new double[columns.Quantities.Count * first.Length];
        sample.Eos.Invert(given, columns, first, second, sample.Fractions, results, densityGuess, temperatureGuess);
        double[][] values = [.. results.Chunk(first.Length)];
        return
        [
            .. first.Select(
                (_, i) =>
                    new State(
                        values[0][i],
                        values[1][i],
                        values[2][i],
                        values[3][i],
                        values[4][i],
                        (Validity)values[5][i]
                    )
            ),
        ];
    }

    private sealed record State(double Rho, double T, double P, double S, double Phase, Validity Flags);
}
