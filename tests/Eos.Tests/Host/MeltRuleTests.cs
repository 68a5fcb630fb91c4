namespace Eos.Tests.Host;

/// <summary><c>eos melt</c> says where the model's tables freeze at another temperature.</summary>
public sealed class MeltRuleTests : IDisposable
{
    private const string CarbonAndOxygen = "melt --composition c12=0.5,o16=0.5 --rho 1e7";

    private readonly Sandbox _sandbox = new();

    public void Dispose() => _sandbox.Dispose();

    [Fact]
    public void Both_temperatures_are_given_under_a_fixed_coupling()
    {
        string note = _sandbox.Run(CarbonAndOxygen).Succeeded().Error;
        Assert.Matches(@"freeze at 5\.56\d*e6 K.* equal at 4\.01\d*e6 K.*phase\.rule=free-energy", note);
    }

    [Fact]
    public void A_phase_diagram_says_so_too()
    {
        const string Diagram = "phase-diagram --species c12,o16 --rho 3e6 --x 0.5";
        Outcome fixedCoupling = _sandbox.Run(Diagram).Succeeded();
        Outcome freeEnergy = _sandbox.Run($"{Diagram} --model skye2021").Succeeded();

        Assert.Contains("freeze elsewhere", fixedCoupling.Error, StringComparison.Ordinal);
        Assert.DoesNotContain("freeze elsewhere", freeEnergy.Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("--model skye2021")]
    [InlineData("--set phase.rule=free-energy")]
    public void Nothing_is_said_where_the_rule_follows_the_free_energies(string model)
    {
        Outcome melt = _sandbox.Run($"{CarbonAndOxygen} {model}").Succeeded();
        Assert.DoesNotContain("phase rule", melt.Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("--set phase.rule=liquid", "keep one phase")]
    [InlineData("--model skye2021 --set phase.min-r-ion=1e6", "keep one phase")]
    [InlineData("--set phase.rule=free-energy --set phase.max-gamma=200", "do not cross")]
    public void Any_other_departure_of_the_rule_is_told(string model, string words) =>
        Assert.Contains(words, _sandbox.Run($"{CarbonAndOxygen} {model}").Succeeded().Error, StringComparison.Ordinal);
}
