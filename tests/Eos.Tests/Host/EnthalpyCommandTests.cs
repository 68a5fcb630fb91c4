using Eos.Common.Text;
using Eos.Tests.Files;

namespace Eos.Tests.Host;

/// <summary>The enthalpy as a coordinate and as a column of an input file.</summary>
public sealed class EnthalpyCommandTests : IDisposable
{
    private static readonly Sample Carbon = new(Model.Load("pc2010"), "c12");
    private static readonly double Enthalpy = Carbon.Value("H", 1e6, 1e8);
    private static readonly string H = NumberText.Exact(Enthalpy);

    private readonly Sandbox _sandbox = new();

    public static TheoryData<string> OtherCoordinates =>
        ["--rho 1e6", "--temperature 1e8", $"--pressure {NumberText.Exact(Carbon.Value("P", 1e6, 1e8))}"];

    public void Dispose() => _sandbox.Dispose();

    [Theory]
    [MemberData(nameof(OtherCoordinates))]
    public void A_grid_finds_the_state_and_shows_the_enthalpy(string other)
    {
        Outcome run = _sandbox.Run($"table {other} --enthalpy {H} --composition c12").Succeeded();

        Near.Each([1e6, 1e8, Enthalpy], [run.Numbers("rho")[0], run.Numbers("T")[0], run.Numbers("H")[0]], 1e-9);
    }

    [Fact]
    public void A_pair_that_cannot_be_inverted_is_refused_with_those_that_can() =>
        _sandbox.Run("table --entropy 1e7 --enthalpy 1e17 --composition c12").Failed(2, "'S,H'", "rho,H  P,H  T,H");

    [Theory]
    [InlineData("H", 1)]
    [InlineData("enthalpy", 1)]
    [InlineData("h[J/kg]", 1e-4)]
    public void An_input_column_gives_it(string name, double factor)
    {
        string text = $"rho {name} c12\n1e6 {NumberText.Exact(Enthalpy * factor)} 1\n";

        Outcome run = _sandbox.Table(text, "--given rho,H").Said($"H from '{name}'");

        Near.Each([1e8], run.Numbers("T"), 1e-9);
    }

    [Fact]
    public void A_guess_from_the_file_chooses_the_branch()
    {
        string text = $"T H rho c12\n1e8 {H} 1 1\n1e8 {H} 1e7 1\n";

        Outcome run = _sandbox.Table(text, "--given T,H --guess --set radiation=on").Succeeded();

        Assert.InRange(run.Numbers("rho")[0], 10, 30);
        Near.Relative(1e6, run.Numbers("rho")[1], 1e-3);
    }

    [Fact]
    public void An_H_beside_He_is_not_taken_for_it() =>
        _sandbox
            .Table("rho H He\n1e6 0.7 0.3\n", "--given rho,H --composition c12")
            .Failed(2, "may not be the enthalpy");

    [Fact]
    public void An_H_that_holds_the_missing_mass_is_still_taken_for_a_species() =>
        _sandbox.Table("rho T H c12\n1e6 1e8 0.7 0.3\n", "--normalize").Failed(2, "holds 0.7 of the mass");

    [Theory]
    [MemberData(nameof(OtherCoordinates))]
    public void A_comparison_shares_the_pair_and_compares_the_rest(string other)
    {
        string points = $"{other} --enthalpy {H} --composition c12 --columns H,cv --format csv";
        Outcome alone = _sandbox.Run($"table --model ideal {points}").Succeeded();

        Outcome run = _sandbox.Run($"compare --model pc2010 --model ideal {points}").Succeeded();

        Assert.Equal("H,cv@pc2010,cv@ideal,cv@ideal.diff", run.Lines[0]);
        Assert.Equal(alone.Numbers("cv"), run.Numbers("cv@ideal"));
    }

    [Theory]
    [MemberData(nameof(OtherCoordinates))]
    public void A_sensitivity_is_the_slope_of_repeated_inversions(string other)
    {
        const double Step = 1e-4;
        const string Coefficient = "ocp-liquid.scale";
        string points = $"{other} --enthalpy {H} --composition c12 --columns S --format csv";
        double LogEntropyAt(double scale)
        {
            Outcome moved = _sandbox.Run($"table --set {Coefficient}={NumberText.Exact(scale)} {points}").Succeeded();
            return Math.Log(moved.Numbers("S")[0]);
        }

        Outcome run = _sandbox.Run($"compare --sensitivity {points}").Succeeded();

        double slope = (LogEntropyAt(1 + Step) - LogEntropyAt(1 - Step)) / (2 * Step);
        Near.Relative(slope, run.Numbers("sensitivity")[Array.IndexOf(run.Cells("coefficient"), Coefficient)], 1e-5);
    }
}
