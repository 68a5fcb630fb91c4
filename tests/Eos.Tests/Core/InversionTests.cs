using CsCheck;
using Eos.Common.Text;
using Eos.Inversion;
using Xunit.Abstractions;

namespace Eos.Tests.Core;

public class InversionTests(ITestOutputHelper output)
{
    private const int Count = 4000;
    private static readonly string[] Columns = ["rho", "T", "U", "P", "S", "phase", "flags", "solid_fraction"];

    public static TheoryData<string, string, Given> Cases
    {
        get
        {
            TheoryData<string, string, Given> cases = [];
            foreach (Given given in Enum.GetValues<Given>().Skip(1))
            {
                cases.Add("pc2010", "c12=0.5,o16=0.5", given);
                cases.Add("pc2010", "fe56", given);
                cases.Add("skye2021", "he4=0.1,c12=0.4,o16=0.5", given);
                cases.Add("bc2022", "he4", given);
            }

            return cases;
        }
    }

    [Theory]
    [MemberData(nameof(Cases))]
    public void Round_trips_reproduce_the_target_and_the_state(string model, string composition, Given given)
    {
        var sample = new Sample(Model.Load(model), composition);
        Dictionary<string, double[]> forward = Forward(sample),
            back = Invert(sample, given, forward, out _);
        int[] trusted = [.. Enumerable.Range(0, Count).Where(i => forward["flags"][i] == 0)];
        Assert.Equal([0.0, 1], trusted.Select(i => forward["phase"][i]).Distinct().Order());
        foreach (int i in trusted)
        {
            string place = $"{Wording.Point(forward["rho"][i], forward["T"][i])} [{(Validity)back["flags"][i]}]:";
            Assert.False(((Validity)back["flags"][i] & (Validity.NoSolution | Validity.TwoPhase)) != 0, place);

            // Evaluated afresh, so that the solver's own report is not taken on trust.
            double[] found = sample.Values(given.Columns(), back["rho"][i], back["T"][i]);
            Assert.All(given.Columns().Zip(found), pair =>
                Near.Relative(forward[pair.First][i], pair.Second, 1e-11, what: place)
            );
            if (back["flags"][i] == 0 && back["phase"][i] != forward["phase"][i])
            {
                // Two states have this target.
                Assert.True(back["phase"][i] == (int)Phase.Liquid, place);
            }
            else if (back["flags"][i] == 0)
            {
                Near.Relative(forward["rho"][i], back["rho"][i], 1e-5, what: place);
                Near.Relative(forward["T"][i], back["T"][i], 1e-5, what: place);
            }
        }
    }

    [Theory]
    [InlineData("pc2010")]
    [InlineData("skye2021")]
    public void An_energy_inversion_takes_few_evaluations(string model)
    {
        var sample = new Sample(Model.Load(model), "c12=0.5,o16=0.5");
        Dictionary<string, double[]> all = Forward(sample),
            forward = all.ToDictionary(
                column => column.Key,
                column => column.Value.Where((_, i) => all["flags"][i] == 0).ToArray()
            );
        Invert(sample, Given.RhoU, all, out double cold);
        Invert(
            sample,
            Given.RhoU,
            forward,
            out double warm,
            [.. forward["T"].Zip(Gen.Int[-1000, 1000].Draw(Count), (t, offset) => t * (1 + offset * 1e-5))]
        );
        output.WriteLine($"{model}: {cold:0.00} evaluations from a cold start, {warm:0.00} from a guess");
        Assert.InRange(cold, 1, 8);
        Assert.InRange(warm, 1, 3);
    }

    [Theory]
    [InlineData(Given.RhoU)]
    [InlineData(Given.RhoS)]
    [InlineData(Given.PS)]
    public void A_target_inside_the_jump_at_freezing_is_two_phase(Given given)
    {
        var carbon = new Sample(Model.Load("pc2010"), "c12");
        double melting = carbon.TemperatureAtGamma(1e6, 175);
        double[] solid = carbon.Values(given.Columns(), 1e6, melting * (1 - 1e-12)),
            liquid = carbon.Values(given.Columns(), 1e6, melting * (1 + 1e-12));
        Dictionary<string, double[]> state = Invert(
            carbon,
            given,
            given
                .Columns()
                .Index()
                .ToDictionary(c => c.Item, c => new[] { 0.3 * solid[c.Index] + 0.7 * liquid[c.Index] }),
            out _
        );
        Assert.Equal(Validity.TwoPhase, (Validity)state["flags"][0]);
        Near.Relative(melting, state["T"][0], 1e-9);
        Near.Relative(0.3, state["solid_fraction"][0], 1e-6);
    }

    [Theory]
    [InlineData(Given.RhoU, 1e6, 1e15)]
    [InlineData(Given.RhoU, 1e6, 1e40)]
    [InlineData(Given.RhoS, 1e6, -1)]
    [InlineData(Given.PT, 1e60, 1e7)]
    [InlineData(Given.PS, 1e22, 1e15)]
    public void A_target_that_no_state_has_gives_no_numbers(Given given, double first, double second)
    {
        Dictionary<string, double[]> state = Invert(
            new(Model.Load("pc2010"), "c12"),
            given,
            new() { [given.Columns()[0]] = [first], [given.Columns()[1]] = [second] },
            out _
        );
        Assert.Equal(Validity.NoSolution, (Validity)state["flags"][0]);
        Assert.All(Columns.Except([.. given.Columns(), "flags"]), column => Assert.Equal(double.NaN, state[column][0]));
    }

    [Fact]
    public void Rounding_below_the_ground_state_is_ill_conditioned_and_not_unsolvable()
    {
        var carbon = new Sample(Model.Load("pc2010"), "c12");
        double ground = carbon.Value("U", 1e9, Limits.MinTemperature);
        Assert.Equal(
            Validity.IllConditioned,
            (Validity)
                Invert(carbon, Given.RhoU, new() { ["rho"] = [1e9], ["U"] = [ground * (1 - 1e-15)] }, out _)["flags"][0]
        );
    }

    [Fact]
    public void Of_two_solutions_the_liquid_is_returned_whatever_the_guess()
    {
        // Pressure drops on freezing, so a barely solid state shares its (P, T) with a thinner liquid.
        var carbon = new Sample(Model.Load("pc2010"), "c12");
        double t = carbon.TemperatureAtGamma(1e6, 175.00001);
        double[] result = new double[1];
        carbon.Eos.Invert(
            Given.PT,
            carbon.Eos.Select("phase"),
            [carbon.Value("P", 1e6, t)],
            [t],
            [1],
            result,
            densityGuess: [1e6]
        );
        Assert.Equal(Phase.Solid, carbon.At(1e6, t).Phase);
        Assert.Equal(Phase.Liquid, (Phase)result[0]);
    }

    private static Dictionary<string, double[]> Forward(Sample sample)
    {
        (double Rho, double T)[] points = Gen.Select(Generate.PromisedDensity, Generate.PromisedTemperature)
            .Draw(Count);
        return Invert(
            sample,
            Given.RhoT,
            new() { ["rho"] = [.. points.Select(p => p.Rho)], ["T"] = [.. points.Select(p => p.T)] },
            out _
        );
    }

    private static Dictionary<string, double[]> Invert(
        Sample sample,
        Given given,
        Dictionary<string, double[]> targets,
        out double evaluations,
        double[]? guess = null
    )
    {
        double[] first = [.. targets[given.Columns()[0]]],
            second = [.. targets[given.Columns()[1]]],
            results = new double[Columns.Length * first.Length];
        evaluations =
            sample
                .Eos.InvertAndCount(
                    given,
                    sample.Eos.Select(Columns),
                    first,
                    second,
                    sample.Fractions,
                    results,
                    default,
                    guess,
                    threads: 2
                )
                .Evaluations / (double)first.Length;
        Assert.Equal(targets[given.Columns()[0]], first);
        Assert.Equal(targets[given.Columns()[1]], second);
        return Columns.Zip(results.Chunk(first.Length)).ToDictionary();
    }
}
