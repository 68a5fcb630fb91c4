using Eos.Comparisons;
using Eos.Tests.Reference;

namespace Eos.Tests.Core.Formulas;

public sealed class FormulaTermTests : IDisposable
{
    private const string Point = "--rho 1e6 --temperature 1e7 --composition c12=0.5,o16=0.5";

    private const string Mine = """
        extends: pc2010
        terms:
          mine:
            formula: a * Gamma^1.5 / (1 + b * w)
            where: { w: Gamma + eta^2 }
            coefficients: { a: -0.01, b: 1 }
            phase: liquid
            valid: Gamma < 100
            summary: "It's mine: # {no} comment"
          polarization-crystal: { q: { formula: "max(1, k * eta)", coefficients: { k: 0.2 } }, a1: 1.2 }
        """;

    private readonly Sandbox _sandbox = new();

    public FormulaTermTests() => _sandbox.Write("mine.yaml", Mine);

    [Theory]
    [InlineData("3/2", 1.5)]
    [InlineData("-2^2", -4)]
    [InlineData("2^3^2", 512)]
    [InlineData("2**-1", 0.5)]
    [InlineData("2^-1^2", 0.5)]
    [InlineData("8/4/2 - 1 - 1", -1)]
    [InlineData("1d-3 + .5 + 2.E1", 20.501)]
    [InlineData("(-Z)^3", -216)]
    [InlineData("pi * alpha", Math.PI / 137.035999)]
    [InlineData("if(Z <= 6, 1, 0) + if(Z < 6, 2, 0) + if(Z >= 6, 4, 0) + if(Z > 6, 8, 0)", 5)]
    [InlineData("if(Gamma > 0, 7, log(-Gamma))", 7)]
    [InlineData("if(Z > 5 or Z > 7 and A > 99, 1, 0) + if((Z > 5 or Z > 7) and A > 99, 2, 0)", 1)]
    [InlineData("if(Z > 7 or A < 13, 1, 0) + if(Z > 5 and A < 13, 2, 0)", 3)]
    [InlineData("sqrt(max(0, -Gamma))", 0)]
    [InlineData("tanh(-1000 * Gamma)", -1)]
    public void A_formula_means_what_it_would_in_Python(string formula, double f) =>
        Near.Relative(f, new Sample(Only(formula), "c12").Value("mine.f", 1e6, 1e7), 1e-8);

    [Fact]
    public void An_absent_species_adds_nothing_even_where_the_formula_fails_for_it() =>
        Near.Relative(0.2, new Sample(Only("1 / (Z - 1)"), "h1=0,c12=1").Value("mine.f", 1e6, 1e7), 1e-14);

    [Theory]
    [InlineData("he4=0.2,c12=0.3,o16=0.5")]
    [InlineData("he4=0,c12=0.3,o16=0.7")]
    public void Composition_derivatives_are_those_of_the_compiled_term(string composition)
    {
        string[] columns = ["mu.he4", "mu.o16", "dP_dX.he4", "dU_dX.c12"];
        foreach (
            string yaml in (string[])[TermsAsFormulas.OcpLiquid, TermsAsFormulas.LiquidMixing, TermsAsFormulas.Ogata]
        )
        {
            Model written = Model.Parse(yaml);
            string id = written.Terms[0].Id;
            Model compiled = Sample.Term(id, id == "crystal-mixing" ? ["fit=ogata1993"] : []);
            double[] expected = new Sample(compiled, composition).Values(columns, 1e6, 1e7);
            double[] actual = new Sample(written.Only(written.Terms[0]), composition).Values(columns, 1e6, 1e7);
            Near.Each(expected, actual, 1e-9, id);
        }
    }

    [Fact]
    public void It_acts_in_its_phase_and_flags_points_outside_its_condition()
    {
        const string Points = "--rho 1e6 --temperature 1e7,2.5e6,1e6 --composition c12 --columns phase,flags,mine.f";
        Outcome table = _sandbox.Run($"table --model @/mine.yaml {Points}").Succeeded();
        Assert.Equal(["liquid", "liquid", "solid"], table.Cells("phase"));
        Assert.Equal(
            [false, true, false],
            table.Cells("flags").Select(flags => flags.Contains("fit-range", StringComparison.Ordinal))
        );
        Assert.Equal([-1, -1, 0], table.Numbers("mine.f").Select(f => Math.Sign(f)));
    }

    [Fact]
    public void A_setting_changes_its_coefficients_and_parts()
    {
        Model model = Model.Parse(Mine);
        double F(params string[] settings) => new Sample(model.With(settings), "c12").Value("mine.f", 1e6, 1e7);
        Near.Relative(-2 * F(), F("mine.a=0.02"), 1e-14);
        Near.Relative(3 * F(), F("mine.scale=3"), 1e-14);
        Near.Relative(F("mine.b=0"), F("mine.where.w=0"), 1e-14);
        Near.Relative(F(), F("mine=off", "mine=on"), 0);
        Near.Relative(3, F("mine.scale=2", "mine.formula=scale", "mine.coefficients.scale=3"), 1e-14);
        Near.Relative(-0.01, F("mine.formula=a * min(1, b, w)"), 1e-14);
    }

    [Theory]
    [InlineData("csv")]
    [InlineData("json")]
    [InlineData("h5")]
    public void A_result_carries_its_formulas_and_repeats(string format)
    {
        const string Grid = "--rho 1e6 --temperature 1e6,1e7 --composition c12 --columns P,cv,mine.f";
        string run = $"table --model @/mine.yaml --set mine.a=0.03 --set mine.scale=-2 {Grid}";
        Outcome first = _sandbox.Run(run).Succeeded();
        _sandbox.Run($"{run} -o @/result.{format}").Succeeded();
        File.Delete(_sandbox["mine.yaml"]);

        Outcome again = _sandbox.Run($"table --model @/result.{format}").Succeeded();

        again.HasRowsOf(first, tolerance: 0);
        Assert.Equal("", again.Error);
    }

    [Fact]
    public void A_formula_keeps_the_scale_of_the_term_that_it_replaces()
    {
        Model model = Model.Load("pc2010").With("ocp-liquid.scale=2", "ocp-liquid.formula=Z");
        Near.Relative(12, new Sample(model, "c12").Value("ocp-liquid.f", 1e6, 1e7), 1e-14);
    }

    [Fact]
    public void An_inherited_formula_gains_a_part_and_loses_its_condition()
    {
        _sandbox.Write("child.yaml", "extends: mine.yaml\nterms: { mine: { where: { v: 0, w: 2 * v }, valid: off } }");
        const string Row = "--rho 1e6 --temperature 2.5e6 --composition c12 --columns Gamma,flags,mine.f";
        Outcome row = _sandbox.Run($"table --model @/child.yaml {Row}").Succeeded();
        Near.Relative(-0.01 * Math.Pow(row.Numbers("Gamma")[0], 1.5), row.Numbers("mine.f")[0], 1e-13);
        Assert.DoesNotContain("fit-range", row.Cells("flags")[0], StringComparison.Ordinal);
    }

    [Fact]
    public void A_coefficient_of_a_part_is_ranked_and_varied_as_the_terms_own_is()
    {
        const string Crystal = "--rho 1e7 --temperature 3e6 --composition c12 --columns cv";
        const string Written =
            "--set polarization-crystal.q.formula=sqrt(1+(k*eta)^2) --set polarization-crystal.q.coefficients.k=0.205";
        double SensitivityTo(string name, string settings)
        {
            Outcome table = _sandbox.Run($"compare --sensitivity --format csv {Crystal} {settings}").Succeeded();
            return table.Numbers("sensitivity")[
                Array.IndexOf(table.Cells("coefficient"), $"polarization-crystal.{name}")
            ];
        }

        Near.Relative(SensitivityTo("q0", "--set polarization-crystal.q=pc2000"), SensitivityTo("q.k", Written), 1e-8);
        Model written = Model.Parse(Mine);
        Model[] varied = [written, written.With("polarization-crystal.q.k=0.3")];
        Assert.Equal("polarization-crystal.q.k", Assert.Single(Scan.Among(varied)).Key);
    }

    [Fact]
    public void Edits_keep_the_case_of_the_users_own_names()
    {
        Model model = Model.Parse("terms: { mine: { formula: B * W, where: { W: 1 }, coefficients: { B: 1 } } }");
        Assert.Equal(["mine.B=2", "mine.where.W=Z"], model.With("MINE.b=2", "mine.Where.W=Z").Edits);
        Assert.Equal(["mine.B=3"], model.With("mine.coefficients.B=2", "mine.b=3").Edits);
    }

    [Fact]
    public void Names_that_YAML_would_take_for_values_are_quoted()
    {
        string yaml = Model.Load("ideal").With("010.formula=no", "010.coefficients.no=2").ToYaml();
        Assert.Contains("'010': { formula: 'no', coefficients: { 'no': 2 }", yaml, StringComparison.Ordinal);
    }

    [Fact]
    public void An_id_that_is_a_word_of_YAML_reads_back() =>
        Assert.Equal("null", Model.Parse(Model.Load("ideal").With("null.formula=Z").ToYaml()).Terms[^1].Id);

    [Fact]
    public void Two_terms_of_one_role_are_refused() =>
        _sandbox
            .Run($"point --model @/mine.yaml --set mine.role=ocp-liquid-quantum {Point}")
            .Failed(2, "ocp-liquid-quantum and mine both fill the role");

    [Theory]
    [InlineData("--term mine")]
    [InlineData("")]
    public void It_passes_the_checks(string scope) =>
        Assert.Contains(
            "mine",
            _sandbox.Run($"check --model @/mine.yaml {scope}").Succeeded().Output,
            StringComparison.Ordinal
        );

    [Fact]
    public void The_model_in_the_README_runs()
    {
        string readme = File.ReadAllText(Repository.PathOf("README.md"));
        Model model = Model.Parse(readme.Split("```yaml\n")[1].Split("```")[0]);
        Assert.Empty(model.Warnings);
        Assert.InRange(new Sample(model, "c12").Value("my-term.f", 1e6, 1e7), -1, -1e-3);
    }

    [Fact]
    public void A_comparison_names_the_coefficient_that_changed()
    {
        _sandbox.Write("other.yaml", "extends: mine.yaml\nterms: { mine: { a: 0.5 } }");
        string report = _sandbox.Run($"compare --model @/mine.yaml --model @/other.yaml {Point}").Succeeded().Output;
        Assert.Matches(@"mine\.a\W.*-0\.01.*0\.5", report);
        Assert.DoesNotContain("mine.b", report, StringComparison.Ordinal);
    }

    public void Dispose() => _sandbox.Dispose();

    private static Model Only(string formula) => Model.Parse($"terms: {{ mine: {{ formula: '{formula}' }} }}");
}
