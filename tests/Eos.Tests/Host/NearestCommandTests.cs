using Eos.Tests.Files;

namespace Eos.Tests.Host;

/// <summary><c>--nearest</c>.</summary>
public sealed class NearestCommandTests : IDisposable
{
    private const string Points = "--rho 1e6 --energy=-1e16,0,5e16 --composition c12 --columns T,U,flags";

    private static readonly double GroundState = new Sample(Model.Load("pc2010"), "c12").Value("U", 1e6, 1e2);

    private readonly Sandbox _sandbox = new();

    public void Dispose() => _sandbox.Dispose();

    [Fact]
    public void A_row_has_what_was_asked_for_beside_the_state()
    {
        Outcome run = _sandbox.Run($"table {Points} --nearest").Said("no-solution 2");

        Assert.Equal("asked.U,T,U,flags", run.Lines[0]);
        Assert.Equal([-1e16, 0, 5e16], run.Numbers("asked.U"));
        Near.Each([GroundState, GroundState, 5e16], run.Numbers("U"), 1e-11);
        Assert.Equal([1e2, 1e2], run.Numbers("T")[..2]);
        Assert.Equal(["no-solution", "no-solution", "photons"], run.Cells("flags"));
    }

    [Fact]
    public void Without_it_such_a_row_has_only_the_pair()
    {
        Outcome run = _sandbox.Run($"table {Points}").Succeeded();

        Assert.Equal("T,U,flags", run.Lines[0]);
        Assert.Equal([double.NaN, double.NaN], run.Numbers("T")[..2]);
        Assert.DoesNotContain("nearest", run.Output, StringComparison.Ordinal);
    }

    [Fact]
    public void Both_of_a_pair_are_shown_where_the_state_may_miss_both()
    {
        Outcome run = _sandbox.Run("point --pressure 1e22 --enthalpy 0 --composition c12 --nearest").Succeeded();

        Assert.Matches(@"asked\.P +1e22 .*\nasked\.H +0 ", run.Output);
        Assert.Matches(@"\nT +100 ", run.Output);
    }

    [Theory]
    [InlineData("csv")]
    [InlineData("json")]
    [InlineData("h5")]
    public void A_result_repeats_with_it(string format)
    {
        _sandbox.Run($"table {Points} --nearest -o @/result.{format}").Succeeded();

        Outcome again = _sandbox.Run($"table --model @/result.{format}").Succeeded();

        Assert.Equal(_sandbox.Run($"table {Points} --nearest").Output, again.Output);
    }

    [Fact]
    public void It_can_be_added_to_a_result_that_lacks_it_and_is_not_lent_to_other_points()
    {
        _sandbox.Run($"table {Points} -o @/plain.csv").Succeeded();

        _sandbox.Run("table --model @/plain.csv --nearest -o @/nearest.csv").Succeeded();
        Outcome other = _sandbox.Run("table --model @/nearest.csv --rho 1e6 --energy 0").Succeeded();

        Assert.Equal(1e2, Outcome.Stored(_sandbox.Read("nearest.csv")).Numbers("T")[0]);
        Assert.Equal([double.NaN], other.Numbers("T"));
    }

    [Fact]
    public void A_study_has_both_keys()
    {
        _sandbox.Write("study.yaml", "composition: c12\nrho: 1e6\nenthalpy: 0\nnearest: true\n");
        Assert.Equal([1e2], _sandbox.Run("run @/study.yaml").Succeeded().Numbers("T"));
    }

    [Fact]
    public void Each_model_of_a_comparison_has_its_own_nearest_state()
    {
        Outcome run = _sandbox.Run($"compare --model pc2010 --model ideal {Points} --nearest --format csv").Succeeded();

        Assert.Equal([-1e16, 0, 5e16], run.Numbers("asked.U"));
        Assert.Equal(GroundState, run.Numbers("U@pc2010")[0]);
        Assert.Equal(new Sample(Model.Load("ideal"), "c12").Value("U", 1e6, 1e2), run.Numbers("U@ideal")[0]);
    }

    [Fact]
    public void A_nearest_state_has_no_sensitivities()
    {
        const string Point = "--rho 1e6 --energy 0 --composition c12 --columns T";

        Outcome run = _sandbox.Run($"compare --sensitivity {Point} --nearest --format csv").Succeeded();

        Assert.Equal([0], run.Numbers("asked.U").Distinct());
        Assert.Equal([1e2], run.Numbers("T").Distinct());
        Assert.Equal([double.NaN], run.Numbers("sensitivity").Distinct());
    }

    [Fact]
    public void A_refused_row_gets_no_state()
    {
        Outcome run = _sandbox
            .Table("rho U c12\n1e6 0 1\n1e6 x 1\n", "--given rho,U --nearest --keep-going")
            .Succeeded();

        Assert.Equal([1e2, double.NaN], run.Numbers("T"));
        Assert.Equal([0, double.NaN], run.Numbers("asked.U"));
    }

    [Fact]
    public void It_is_refused_where_nothing_is_inverted() =>
        _sandbox
            .Run("table --rho 1e6 --temperature 1e7 --composition c12 --nearest")
            .Failed(2, "needs a pair to invert");
}
