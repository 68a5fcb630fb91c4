namespace Eos.Tests.Core;

/// <summary><see cref="EquationOfState.InvertNearest"/>.</summary>
public class NearestStateTests
{
    private static readonly Sample Carbon = new(Model.Load("pc2010"), "c12");

    public static TheoryData<Given> Pairs => [.. Enum.GetValues<Given>().Except([Given.RhoT])];

    [Theory]
    [InlineData(Given.RhoU, 1e6, 4e16, 1e6, 1e2)]
    [InlineData(Given.RhoU, 1e6, 0, 1e6, 1e2)]
    [InlineData(Given.RhoU, 1e6, -1e300, 1e6, 1e2)]
    [InlineData(Given.RhoU, 1e6, 1e300, 1e6, 1e12)]
    [InlineData(Given.RhoP, 1e6, -1e20, 1e6, 1e2)]
    [InlineData(Given.RhoP, 1e6, 1e40, 1e6, 1e12)]
    [InlineData(Given.RhoS, 1e6, -1, 1e6, 1e2)]
    [InlineData(Given.RhoS, 1e6, 1e20, 1e6, 1e12)]
    [InlineData(Given.RhoH, 1e6, 0, 1e6, 1e2)]
    [InlineData(Given.RhoH, 1e6, 1e40, 1e6, 1e12)]
    [InlineData(Given.PT, -1, 1e8, 1e-12, 1e8)]
    [InlineData(Given.PT, 1e60, 1e11, 1e15, 1e11)]
    [InlineData(Given.TH, 1e11, 1e40, 1e15, 1e11)]
    [InlineData(Given.PS, -1e30, 1e7, 1e-12, 1e2)]
    [InlineData(Given.PS, 1e60, 1e7, 1e15, 1e12)]
    [InlineData(Given.PH, -1e30, 1e17, 1e-12, 1e2)]
    [InlineData(Given.PH, 1e60, 1e17, 1e15, 1e12)]
    public void It_is_the_state_at_the_end(Given given, double first, double second, double rho, double temperature)
    {
        Inverted end = Inverted.At(Carbon, (rho, temperature))[0];

        Inverted found = Inverted.Nearest(Carbon, given, first, second);

        Assert.Equal(end.Flags | Validity.NoSolution, found.Flags);
        Assert.All(end.Values.Keys.Except(["flags"]), column => Assert.Equal(end[column], found[column]));
    }

    [Theory]
    [InlineData(Given.PS, 1e22, -1, "T", 1e2)]
    [InlineData(Given.PS, 1e22, 1e20, "T", 1e12)]
    [InlineData(Given.PH, 1e22, 0, "T", 1e2)]
    [InlineData(Given.PH, 1e22, 1e40, "T", 1e12)]
    [InlineData(Given.PH, 1e3, 1e40, "rho", 1e-12)]
    public void An_isobar_keeps_its_pressure(Given given, double pressure, double target, string edge, double limit)
    {
        Inverted found = Inverted.Nearest(Carbon, given, pressure, target);

        Assert.True(found.Has(Validity.NoSolution));
        Near.Relative(limit, found[edge], 1e-14);
        Near.Relative(pressure, Carbon.Value("P", found.Rho, found.T), 1e-11);
    }

    [Theory]
    [InlineData(1e7)]
    [InlineData(1e9)]
    public void An_enthalpy_below_the_valley_of_an_isotherm_gives_its_floor(double temperature)
    {
        var shining = new Sample(Model.Load("stellar2026"), "c12");
        (double, double)[] isotherm = [.. Enumerable.Range(0, 8000).Select(i => (Math.Pow(10, i / 1e3), temperature))];
        Inverted lowest = Inverted.At(shining, isotherm).MinBy(state => state["H"])!;

        Inverted found = Inverted.Nearest(shining, Given.TH, temperature, 0);

        Assert.True(found.Has(Validity.NoSolution));
        Near.Relative(lowest.Rho, found.Rho, 3e-3);
        Near.Relative(lowest["H"], found["H"], 1e-6);
    }

    [Fact]
    public void A_flat_isotherm_gives_its_end() =>
        Assert.Equal(1e-12, Inverted.Nearest(new(Model.Load("ideal"), "c12"), Given.TH, 1e9, 0).Rho);

    [Theory]
    [InlineData(Given.RhoU)]
    [InlineData(Given.RhoH)]
    [InlineData(Given.PH)]
    public void Where_the_fit_folds_a_target_that_is_too_low_gives_the_coldest_state_above_the_fold(Given given)
    {
        // min-r-ion keeps this helium liquid, and its fit has more energy at 100 K than at 1e12 K.
        var helium = new Sample(Model.Load("pc2010"), "he4");
        Inverted[] states = Inverted.At(helium, (1e12, 1e2), (1e12, 1e10), (1e12, 1e12));
        Assert.True(states[0]["U"] > states[2]["U"]);
        (double first, double second) = states[1].Pair(given);

        Inverted found = Inverted.Nearest(helium, given, first, 0);

        Assert.True(found.Has(Validity.NoSolution));
        Assert.InRange(found.Pair(given).Second, 0.9 * second, second);
        Assert.InRange(found["cv"], 0, 1e-2 * states[1]["cv"]);
    }

    [Theory]
    [MemberData(nameof(Pairs))]
    public void Only_points_without_a_solution_change_and_each_gets_a_real_state(Given given)
    {
        var sample = new Sample(Model.Load("stellar2026"), "c12=0.5,o16=0.5");
        double[] factors = [1, 0.5, 0, -1, 1e30];
        (double, double) Spoiled(Inverted state, int i)
        {
            (double first, double second) = state.Pair(given);
            double factor = factors[i % factors.Length];
            return given == Given.PT ? (first * factor, second) : (first, second * factor);
        }

        (double, double)[] pairs = [.. Inverted.Draw(sample, 300).Select(Spoiled)];
        Inverted[] plain = Inverted.Many(sample, given, pairs);

        Inverted[] nearest = Inverted.Many(sample, given, pairs, nearest: true);

        Assert.InRange(plain.Count(state => state.Has(Validity.NoSolution)), 30, 270);
        foreach ((Inverted without, Inverted with) in plain.Zip(nearest))
        {
            if (!without.Has(Validity.NoSolution))
            {
                Assert.Equal(without.Values, with.Values);
                continue;
            }

            Assert.True(with.Has(Validity.NoSolution), $"{with}");
            Assert.All(with.Values.Values, value => Assert.True(double.IsFinite(value), $"{with}"));
            if (!with.Has(Validity.TwoPhase))
            {
                Assert.Equal(sample.Value("U", with.Rho, with.T), with["U"]);
            }
        }
    }

    [Theory]
    [InlineData("pc2010", "h1=0.7,he4=0.3")]
    [InlineData("pc2010", "c12=0.5,o16=0.5")]
    [InlineData("skye2021", "he4")]
    [InlineData("stellar2026", "c12=0.5,o16=0.5")]
    public void An_energy_or_a_pressure_that_is_too_low_never_gives_the_hot_end(string model, string composition)
    {
        var sample = new Sample(Model.Load(model), composition);
        (double, double)[] pairs = [.. Generate.Density.Draw(200).Select(rho => (rho, -1e60))];

        Inverted[] found =
        [
            .. Inverted.Many(sample, Given.RhoU, pairs, nearest: true),
            .. Inverted.Many(sample, Given.RhoP, pairs, nearest: true),
        ];

        // The fits fold near η = 7, which is 3e11 K at most.
        Assert.All(found, state => Assert.InRange(state.T, Limits.MinTemperature, 3e11));
    }

    [Fact]
    public void A_target_that_is_no_number_is_still_refused() =>
        Assert.Throws<EosInputException>(() => Inverted.Nearest(Carbon, Given.RhoU, 1e6, double.NaN));
}
