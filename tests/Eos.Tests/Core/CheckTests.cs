namespace Eos.Tests.Core;

/// <summary>Each check of <c>eos check</c> is shown to catch a faulty term, and to pass the standard ones.</summary>
public sealed class CheckTests : IDisposable
{
    private static readonly string Faulty = $"--plugins '{Repository.OutputOf("Faulty")}'";

    private readonly Sandbox _sandbox = new();

    public void Dispose() => _sandbox.Dispose();

    [Theory]
    [InlineData("wrong-derivative", "derivatives")]
    [InlineData("nan-region", "finite")]
    [InlineData("undeclared-jump", "jumps")]
    [InlineData("lane-dependent", "vector = scalar")]
    [InlineData("wrong-when-alone", "vector = scalar")]
    [InlineData("frozen-fraction", "fractions")]
    [InlineData("first-species", "species")]
    [InlineData("roughly-wrong", "derivatives")]
    public void A_faulty_term_fails_the_check_for_its_fault(string id, string check)
    {
        Outcome outcome = _sandbox.Run($"check {Faulty} --term {id}");
        Assert.Equal(1, outcome.Code);
        Assert.Matches($"^FAIL +{id} +{check} .* at rho = .*, T = ", Assert.Single(Failures(outcome)));
    }

    [Theory]
    [InlineData("wrong-pressure", "P = ρ² ∂F/∂ρ")]
    [InlineData("wrong-entropy", "S = −∂F/∂T")]
    [InlineData("wrong-cv", "cv = T ∂S/∂T")]
    [InlineData("wrong-expansion", "∂P/∂T = −ρ² ∂S/∂ρ")]
    [InlineData("wrong-stiffness", "χ_ρ = ∂ln P/∂ln ρ")]
    public void Each_identity_is_failed_by_a_term_that_breaks_it(string id, string identity)
    {
        Outcome outcome = _sandbox.Run($"check {Faulty} --model ideal --set {id}=on");
        Assert.Equal(1, outcome.Code);
        Assert.Contains(Failures(outcome), line => line.Contains($"in {identity} at", StringComparison.Ordinal));
    }

    [Fact]
    public void Approximate_derivatives_excuse_their_own_term_and_no_other()
    {
        const string Approximate = "--model ideal --set ideal-electrons.method=analytic --set roughly-right=on";
        Outcome excused = _sandbox.Run($"check {Faulty} {Approximate}").Succeeded();
        Assert.Matches("note +roughly-right +derivatives +declared", excused.Output);

        Outcome spoiled = _sandbox.Run($"check {Faulty} {Approximate} --set wrong-expansion=on");
        Assert.Contains(Failures(spoiled), line => line.Contains("identities", StringComparison.Ordinal));
    }

    [Fact]
    public void A_term_that_knows_its_species_by_name_passes() =>
        _sandbox.Run($"check {Faulty} --term by-name").Succeeded();

    [Fact]
    public void A_term_that_forgets_kT_is_reported()
    {
        string report = _sandbox.Run($"check {Faulty} --term forgot-kt").Succeeded().Output;
        Assert.Matches("note +forgot-kt +size .* is a factor kT missing", report);
        Assert.Contains("forgot-kt dwarfs the rest", report, StringComparison.Ordinal);
    }

    [Theory]
    [MemberData(nameof(InvarianceTests.Models), MemberType = typeof(InvarianceTests))]
    [InlineData("skye2021 --set phase.rule=liquid")]
    [InlineData("skye2021 --set phase.rule=solid")]
    [InlineData("stellar2026 --set phase.rule=liquid")]
    [InlineData("stellar2026 --set phase.rule=solid")]
    [InlineData("pc2000 --set phase.rule=liquid")]
    [InlineData("pc2010 --set phase.rule=solid")]
    public void The_standard_terms_pass_in_every_named_model(string model)
    {
        string report = _sandbox.Run($"check --model {model}").Succeeded().Output;
        Assert.Contains("identities", report, StringComparison.Ordinal);
        Assert.DoesNotContain("dwarfs", report, StringComparison.Ordinal);
    }

    private static IEnumerable<string> Failures(Outcome outcome) =>
        outcome.Lines.Where(line => line.StartsWith("FAIL", StringComparison.Ordinal));
}
