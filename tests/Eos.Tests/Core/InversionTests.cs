using CsCheck;
using Eos.Common.Text;
using Eos.Inversion;
using Xunit.Abstractions;

namespace Eos.Tests.Core;

public class InversionTests(ITestOutputHelper output)
{
    private const int Count = 4000;
    private static readonly string[] Columns = ["rho", "T", "U", "P", "S", "H", "phase", "flags", "solid_fraction"];

    public static TheoryData<string, string, Given> Cases
    {
        get
        {
            TheoryData<string, string, Given> cases = [];

            // (T, H) mostly has two solutions, and needs a guess to come back. EnthalpyInversionTests gives it one.
            foreach (Given given in Enum.GetValues<Given>().Except([Given.RhoT, Given.TH]))
            {
                cases.Add("pc2010", "c12=0.5,o16=0.5", given);
                cases.Add("pc2010", "fe56", given);
                cases.Add("skye2021", "he4=0.1,c12=0.4,o16=0.5", given);
                cases.Add("bc2022", "he4", given);
                cases.Add("stellar2026", "c12=0.3,o16=0.68,ne22=0.02", given);
            }

            return cases;
        }
    }

    [Theory]
    [MemberData(nameof(Cases))]
    public void Round_trips_reproduce_the_target_and_the_state(string model, string composition, Given given)
    {
        var sample = new Sample(Model.Load(model), composition);
        Dictionary<string, double[]> forward = Forward(sample);
        int[] trusted = Unflagged(forward);
        Assert.Contains(trusted, i => (Phase)forward["phase"][i] == Phase.Liquid);
        Assert.Contains(trusted, i => (Phase)forward["phase"][i] == Phase.Solid);

        Dictionary<string, double[]> back = Invert(sample, given, forward, out _);

        Assert.NotEmpty(trusted.Intersect(Unflagged(back)));
        foreach (int i in trusted)
        {
            var flags = (Validity)back["flags"][i];
            string place = $"{Wording.Point(forward["rho"][i], forward["T"][i])} [{flags}]:";
            Assert.False(flags.HasFlag(Validity.NoSolution), place);
            Assert.False(flags.HasFlag(Validity.TwoPhase), place);

            // Evaluated afresh, so that the solver's own report is not taken on trust.
            double[] found = sample.Values(given.Columns(), back["rho"][i], back["T"][i]);
            Near.Each(given.Columns().Select(column => forward[column][i]), found, 1e-11, place);
            if (flags != Validity.None)
            {
                continue;
            }

            if (back["phase"][i] == forward["phase"][i])
            {
                Near.Relative(forward["rho"][i], back["rho"][i], 1e-5, what: place);
                Near.Relative(forward["T"][i], back["T"][i], 1e-5, what: place);
            }
            else
            {
                // Two states have this target.
                Assert.True((Phase)back["phase"][i] == Phase.Liquid, place);
            }
        }
    }

    [Theory]
    [InlineData("pc2010")]
    [InlineData("skye2021")]
    [InlineData("stellar2026")]
    public void An_energy_inversion_takes_few_evaluations(string model)
    {
        var sample = new Sample(Model.Load(model), "c12=0.5,o16=0.5");
        Dictionary<string, double[]> all = Forward(sample);
        int[] unflagged = Unflagged(all);
        Dictionary<string, double[]> trusted = [];
        foreach (string column in Columns)
        {
            trusted[column] = [.. unflagged.Select(i => all[column][i])];
        }

        // Each guess is within 1% of the temperature.
        int[] offsets = Gen.Int[-1000, 1000].Draw(unflagged.Length);
        double[] guesses = [.. trusted["T"].Zip(offsets, (t, offset) => t * (1 + offset * 1e-5))];

        Invert(sample, Given.RhoU, all, out double cold);
        Invert(sample, Given.RhoU, trusted, out double warm, guesses);

        output.WriteLine($"{model}: {cold:0.00} evaluations from a cold start, {warm:0.00} from a guess");
        Assert.InRange(cold, 1, 8);
        Assert.InRange(warm, 1, 3);
    }

    [Theory]
    [InlineData(Given.RhoU)]
    [InlineData(Given.RhoS)]
    [InlineData(Given.PS)]
    [InlineData(Given.RhoH)]
    [InlineData(Given.PH)]
    public void A_target_inside_the_jump_at_freezing_is_two_phase(Given given)
    {
        var carbon = new Sample(Model.Load("pc2010"), "c12");
        double melting = carbon.TemperatureAtGamma(1e6, 175);
        double[] solid = carbon.Values(given.Columns(), 1e6, melting * (1 - 1e-12));
        double[] liquid = carbon.Values(given.Columns(), 1e6, melting * (1 + 1e-12));
        double first = 0.3 * solid[0] + 0.7 * liquid[0];
        double second = 0.3 * solid[1] + 0.7 * liquid[1];

        Dictionary<string, double> state = InvertOne(carbon, given, first, second);

        Assert.Equal(Validity.TwoPhase, (Validity)state["flags"]);
        Near.Relative(melting, state["T"], 1e-9);
        Near.Relative(0.3, state["solid_fraction"], 1e-6);
    }

    [Theory]
    [InlineData(Given.RhoU, 1e6, 1e15)]
    [InlineData(Given.RhoU, 1e6, 1e40)]
    [InlineData(Given.RhoS, 1e6, -1)]
    [InlineData(Given.PT, 1e60, 1e7)]
    [InlineData(Given.PS, 1e22, 1e15)]
    [InlineData(Given.RhoH, 1e6, 6e16)]
    [InlineData(Given.RhoH, 1e6, 1e40)]
    [InlineData(Given.PH, 1e22, 4e16)]
    [InlineData(Given.PH, 1e22, 1e40)]
    [InlineData(Given.TH, 1e7, 1e14)]
    [InlineData(Given.TH, 1e7, 1e40)]
    public void A_target_that_no_state_has_gives_no_numbers(Given given, double first, double second)
    {
        var carbon = new Sample(Model.Load("pc2010"), "c12");

        Dictionary<string, double> state = InvertOne(carbon, given, first, second);

        Assert.Equal(Validity.NoSolution, (Validity)state["flags"]);
        Assert.All(Columns.Except([.. given.Columns(), "flags"]), column => Assert.Equal(double.NaN, state[column]));
    }

    [Fact]
    public void Rounding_below_the_ground_state_is_ill_conditioned_and_not_unsolvable()
    {
        var carbon = new Sample(Model.Load("pc2010"), "c12");
        double ground = carbon.Value("U", 1e9, Limits.MinTemperature);

        Dictionary<string, double> state = InvertOne(carbon, Given.RhoU, 1e9, ground * (1 - 1e-15));

        Assert.Equal(Validity.IllConditioned, (Validity)state["flags"]);
    }

    [Fact]
    public void Of_two_solutions_the_liquid_is_returned_whatever_the_guess()
    {
        // Pressure drops on freezing, so a barely solid state shares its (P, T) with a thinner liquid.
        var carbon = new Sample(Model.Load("pc2010"), "c12");
        double t = carbon.TemperatureAtGamma(1e6, 175.00001);
        EosState solid = carbon.At(1e6, t);
        Assert.Equal(Phase.Solid, solid.Phase);
        double pressure = carbon.Value("P", 1e6, t);
        double[] phase = [double.NaN];

        carbon.Eos.Invert(Given.PT, carbon.Eos.Select("phase"), [pressure], [t], [1], phase, densityGuess: [1e6]);

        Assert.Equal((double)Phase.Liquid, phase[0]);
    }

    private static Dictionary<string, double[]> Forward(Sample sample)
    {
        (double Rho, double T)[] points = Gen.Select(Generate.PromisedDensity, Generate.PromisedTemperature)
            .Draw(Count);
        Dictionary<string, double[]> targets = new()
        {
            ["rho"] = [.. points.Select(point => point.Rho)],
            ["T"] = [.. points.Select(point => point.T)],
        };
        return Invert(sample, Given.RhoT, targets, out _);
    }

    private static int[] Unflagged(Dictionary<string, double[]> states) =>
        [.. Enumerable.Range(0, Count).Where(i => (Validity)states["flags"][i] == Validity.None)];

    private static Dictionary<string, double> InvertOne(Sample sample, Given given, double first, double second)
    {
        string[] pair = given.Columns();
        Dictionary<string, double[]> targets = new() { [pair[0]] = [first], [pair[1]] = [second] };
        Dictionary<string, double[]> states = Invert(sample, given, targets, out _);
        return states.ToDictionary(column => column.Key, column => column.Value.Single());
    }

    private static Dictionary<string, double[]> Invert(
        Sample sample,
        Given given,
        Dictionary<string, double[]> targets,
        out double evaluations,
        double[]? guess = null
    )
    {
        double[] first = [.. targets[given.Columns()[0]]];
        double[] second = [.. targets[given.Columns()[1]]];
        double[] results = new double[Columns.Length * first.Length];
        Selection selection = sample.Eos.Select(Columns);

        var tally = sample.Eos.InvertAndCount(
            given,
            selection,
            first,
            second,
            sample.Fractions,
            results,
            default,
            guess,
            threads: 2
        );
        evaluations = tally.Evaluations / (double)first.Length;

        // The caller's arrays are left as they were.
        Assert.Equal(targets[given.Columns()[0]], first);
        Assert.Equal(targets[given.Columns()[1]], second);
        return Columns.Zip(results.Chunk(first.Length)).ToDictionary();
    }
}
