namespace Eos.Tests.Host;

/// <summary>Input that runs, but is likely not what was meant: roles, nuclides and a forgotten 'extends'.</summary>
public sealed class DoubtTests : IDisposable
{
    private const string State = "--rho 1e6 --temperature 1e7";

    private static readonly string Plugins =
        $"--plugins '{Repository.OutputOf("Faulty")}' --plugins '{Repository.OutputOf("Rebuilt")}'";

    private readonly Sandbox _sandbox = new();

    public void Dispose() => _sandbox.Dispose();

    [Theory]
    [InlineData("undeclared-jump", "the term undeclared-jump of the plugin Faulty declares no role")]
    [InlineData("id-for-role", "but that of exchange-iit is 'exchange'")]
    [InlineData("capital-role", "but that of exchange-iit is 'exchange'")]
    public void An_outside_term_that_may_count_physics_twice_is_a_warning(string id, string warning) =>
        AssertOneWarning($"point {State} --composition c12 {Plugins} --set {id}=on", warning);

    [Theory]
    [InlineData("rebuilt")]
    [InlineData("radiation")]
    public void A_standard_term_or_a_role_of_its_own_is_no_warning(string id) =>
        Assert.Empty(Warnings($"point {State} --composition c12 {Plugins} --set {id}=on"));

    [Theory]
    [InlineData("exchange-iit  (both phases; role exchange; plugin ExchangeIIT)")]
    [InlineData("rebuilt  (both phases; role rebuilt; plugin Rebuilt)")]
    [InlineData("throwing  (both phases; no role declared; plugin Faulty)")]
    public void The_list_of_terms_shows_roles(string line) =>
        Assert.Contains(line, _sandbox.Run($"terms {Plugins}").Succeeded().Lines);

    [Theory]
    [InlineData($"point {State} --composition c21")]
    [InlineData($"point {State} --composition c21 --format csv")]
    [InlineData($"table {State} --composition c21=0.5,o16=0.5")]
    [InlineData($"compare {State} --composition c21 --model pc2000 --model pc2010")]
    [InlineData("melt --rho 1e6 --composition c21")]
    [InlineData("phase-diagram --rho 1e6 --x 0.5 --species c21,o16")]
    [InlineData("table --input @/xy.csv --metals c21")]
    [InlineData("table --input @/xy.csv --composition c21")]
    [InlineData("table --input @/slip.csv")]
    [InlineData("run @/study.yaml")]
    public void Every_command_doubts_a_nuclide_once(string command)
    {
        _sandbox.Write("xy.csv", "rho,T,X,Y\n1e6,1e7,0,0.5\n1e7,1e7,0,0.5\n");
        _sandbox.Write("slip.csv", "rho,T,c21,n20\n1e6,1e7,0.5,0.5\n1e7,1e7,0.5,0.5\n");
        _sandbox.Write("study.yaml", "composition: { c21: 1 }\nrho: 1e6\ntemperature: 1e7\n");
        AssertOneWarning(command, "c21");
    }

    [Theory]
    [InlineData("c21", "c12")]
    [InlineData("n20", "ne20")]
    [InlineData("h4", "he4")]
    [InlineData("s28", "si28")]
    [InlineData("ne14", "n14")]
    public void A_slip_of_the_pen_is_named(string typed, string meant)
    {
        string warning = Assert.Single(Model.Load("ideal").Bind(typed).Warnings);
        Assert.EndsWith($"Did you mean {meant}?", warning, StringComparison.Ordinal);
    }

    [Fact]
    public void The_nuclides_of_usual_networks_are_not_doubted()
    {
        // The lightest and heaviest isotope of each element in MESA's mesa_206, with mg22 of cno_extras, cr66 of
        // approx21, the products of electron capture in a white dwarf, and the heaviest nuclei that settle in one.
        const string Ends =
            "h1 h3 he3 he4 li6 li7 be7 be10 b8 b11 c12 c14 n13 n16 o14 o20 f17 f20 ne18 ne25 na21 "
            + "na25 mg22 mg27 al25 al28 si27 si33 p30 p34 s31 s37 cl35 cl38 ar35 ar41 k39 k44 ca39 ca49 sc43 sc51 "
            + "ti43 ti54 v47 v56 cr47 cr66 mn51 mn59 fe51 fe66 co55 co67 ni55 ni68 cu59 cu66 zn59 zn66 pb208 u238";
        Assert.Empty(Model.Load("ideal").Bind(Ends.Split(' ')).Warnings);
    }

    [Fact]
    public void The_columns_of_a_large_network_are_not_doubted()
    {
        string[] nuclides = [.. Enumerable.Range(45, 30).SelectMany(mass => new[] { $"fe{mass}", $"ni{mass}" })];
        string fractions = string.Join(',', nuclides.Select(_ => "1"));
        _sandbox.Write("net.csv", $"rho,T,{string.Join(',', nuclides)}\n1e6,1e7,{fractions}\n");
        Assert.NotEmpty(Model.Load("ideal").Bind(nuclides).Warnings);
        Assert.Empty(Warnings("table --input @/net.csv --normalize"));
    }

    [Theory]
    [InlineData("terms: { polarization-crystal: { q: pc2000 } }")]
    [InlineData("terms: { polarization-crystal: { q: pc2000 } }\nphase: { rule: free-energy }")]
    [InlineData("terms: { radiation: on }")]
    [InlineData("terms: { ocp-liquid-quantum: { fit: bc2022 }, ocp-anharmonic: { fit: bc2022 } }")]
    public void A_model_that_forgot_extends_is_told_so(string yaml)
    {
        string warning = Assert.Single(Model.Parse(yaml).Warnings);
        Assert.Contains("add 'extends: pc2010'", warning, StringComparison.Ordinal);
        Assert.DoesNotContain("phase.rule=", warning, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("terms: { radiation: on }\nphase: { rule: liquid }")]
    [InlineData("terms: { ideal-electrons: on, ideal-ions: on, ocp-crystal: on }")]
    public void A_model_from_nothing_that_is_whole_or_deliberate_is_no_warning(string yaml) =>
        Assert.Empty(Model.Parse(yaml).Warnings);

    [Fact]
    public void A_model_that_has_extends_is_advised_on_its_phase_rule()
    {
        string warning = Assert.Single(Model.Load("ideal").With("phase.rule=gamma").Warnings);
        Assert.EndsWith("consider phase.rule=liquid", warning, StringComparison.Ordinal);
    }

    private void AssertOneWarning(string command, string text) =>
        Assert.Contains(text, Assert.Single(Warnings(command)), StringComparison.Ordinal);

    private string[] Warnings(string command)
    {
        string[] lines = _sandbox.Run(command).Succeeded().Error.Split('\n');
        return [.. lines.Where(line => line.StartsWith("warning:", StringComparison.Ordinal))];
    }
}
