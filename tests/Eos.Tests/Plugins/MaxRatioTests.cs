using Eos.Tests.Reference;

namespace Eos.Tests.Plugins;

/// <summary>Which pairs of charges <c>crystal-mixing.max-ratio</c> gives to pc2013, and what it refuses.</summary>
public sealed class MaxRatioTests : IDisposable
{
    private const string CarbonOxygen = "c12=0.5,o16=0.5";
    private const string HeliumOxygen = "he4=0.5,o16=0.5";
    private const string CarbonIron = "c12=0.5,fe56=0.5";
    private const string Point = "--rho 1e7 --temperature 1e6 --composition c12=0.4,o16=0.5,fe56=0.1";

    private readonly Sandbox _sandbox = new();

    public void Dispose() => _sandbox.Dispose();

    [Theory]
    [InlineData(CarbonOxygen, "4", "ogata1993")]
    [InlineData(HeliumOxygen, "4", "ogata1993")]
    [InlineData(HeliumOxygen, "3.999", "pc2013")]
    [InlineData(CarbonIron, "4", "pc2013")]
    [InlineData(CarbonIron, "5", "ogata1993")]
    [InlineData(CarbonIron, "off", "ogata1993")]
    public void Only_a_pair_above_the_bound_goes_to_pc2013(string composition, string bound, string fit) =>
        Assert.Equal(F(Mixing($"fit={fit}"), composition), F(Ogata(bound), composition));

    [Fact]
    public void Under_pc2013_it_changes_nothing() =>
        Assert.Equal(F(Mixing(), CarbonIron), F(Mixing("max-ratio=4"), CarbonIron));

    [Theory]
    [InlineData(HeliumOxygen, "outside")]
    [InlineData(CarbonIron, "pc2013")]
    public void It_bounds_a_function_from_a_plugin(string composition, string fit)
    {
        TermCatalog catalog = TermCatalog.Standard.With(Repository.OutputOf("Parts"));
        Model stellar = Model.Load("stellar2026", catalog);
        Model bounded = stellar.With("crystal-mixing.fit=outside");
        Model unbounded = stellar.With($"crystal-mixing.fit={fit}", "crystal-mixing.max-ratio=off");

        Assert.Equal(F(unbounded, composition), F(bounded, composition));
    }

    [Fact]
    public void A_function_from_a_plugin_meets_no_ratio_above_the_bound()
    {
        const string Composition = "c12=0.4,o16=0.5,fe56=0.1";
        TermCatalog catalog = TermCatalog.Standard.With(Repository.OutputOf("Parts"));
        Model stellar = Model.Load("stellar2026", catalog.With(Repository.OutputOf("Faulty")));
        Model tolerant = stellar.With("crystal-mixing.fit=outside");
        Model strict = stellar.With("crystal-mixing.fit=up-to-four");

        Assert.Equal(F(tolerant, Composition), F(strict, Composition));
    }

    [Fact]
    public void Ogatas_rule_typed_as_a_formula_is_bounded_like_the_compiled_one()
    {
        const string Composition = "he4=0.1,c12=0.4,o16=0.4,fe56=0.1";
        Model typed = Model.Parse(TermsAsFormulas.Ogata).With("crystal-mixing.max-ratio=4");

        Near.Relative(F(Ogata("4"), Composition), F(typed, Composition), 1e-13);
    }

    [Theory]
    [InlineData(CarbonIron, "4", false)]
    [InlineData(CarbonIron, "4.3", false)]
    [InlineData(CarbonIron, "4.4", true)]
    [InlineData(CarbonIron, "off", true)]
    [InlineData(HeliumOxygen, "off", false)]
    [InlineData("he4=0.5,fe56=0.5,c12=0", "5", false)]
    [InlineData("he4=0.5,fe56=0.4,c12=0.1", "5", true)]
    public void Only_present_pairs_left_to_Ogata_beyond_four_are_flagged(string composition, string bound, bool flagged)
    {
        Validity flags = new Sample(Ogata(bound), composition).At(1e7, 1e6).Flags;
        Assert.Equal(flagged, flags.HasFlag(Validity.FitRange));
    }

    [Theory]
    [InlineData("1", "max-ratio must be above 1")]
    [InlineData("0.25", "max-ratio must be above 1")]
    [InlineData("0", "positive")]
    [InlineData("-4", "positive")]
    [InlineData("nan", "number")]
    [InlineData("on", "number")]
    public void A_bound_that_makes_no_sense_is_refused(string bound, string cause) =>
        _sandbox.Run($"point {Point} --model stellar2026 --set crystal-mixing.max-ratio={bound}").Failed(2, cause);

    [Theory]
    [InlineData("point", "--set crystal-mixing.fit=pc2013")]
    [InlineData("compare", "--vary crystal-mixing.fit=pc2013,ogata1993")]
    [InlineData("compare", "--vary crystal-mixing.max-ratio=off,3,4")]
    public void The_rule_of_stellar2026_can_be_swapped(string verb, string change)
    {
        Outcome outcome = _sandbox.Run($"{verb} {Point} --model stellar2026 {change}").Succeeded();
        Assert.DoesNotContain("warning", outcome.Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("--set crystal-mixing.max-ratio=2")]
    [InlineData("--model stellar2026 --set crystal-mixing.Max-Ratio=2 --set crystal-mixing.fit=pc2013")]
    [InlineData("--model @/own.yaml")]
    public void A_bound_on_pc2013_draws_a_warning(string model)
    {
        _sandbox.Write("own.yaml", "extends: pc2010\nterms: { crystal-mixing: { max-ratio: 2 } }\n");

        Outcome outcome = _sandbox.Run($"point {Point} {model}").Succeeded();

        Assert.Contains("crystal-mixing.max-ratio=2 has no effect", outcome.Error, StringComparison.Ordinal);
        Assert.Equal(F(Mixing(), CarbonIron), F(Mixing("max-ratio=2"), CarbonIron));
    }

    [Theory]
    [InlineData("extends: stellar2026\nterms: { crystal-mixing: { fit: pc2013 } }")]
    [InlineData("extends: stellar2026\nterms: { crystal-mixing: { fit: pc2013, max-ratio: off } }")]
    [InlineData("extends: pc2010\nterms: { crystal-mixing: { fit: ogata1993, max-ratio: 2 } }")]
    public void A_bound_that_is_inherited_or_off_or_used_draws_none(string yaml) =>
        Assert.Empty(Model.Parse(yaml).Warnings);

    [Fact]
    public void Corrections_to_a_crystal_that_is_off_draw_a_warning_each() =>
        Assert.Equal(
            2,
            Model
                .Load("pc2010")
                .With("ocp-crystal=off")
                .Warnings.Count(warning => warning.Contains("role 'ocp-crystal'", StringComparison.Ordinal))
        );

    private static Model Mixing(params string[] options) => Sample.Term("crystal-mixing", options);

    private static Model Ogata(string bound) => Mixing("fit=ogata1993", $"max-ratio={bound}");

    private static double F(Model model, string composition) =>
        new Sample(model, composition).Value("crystal-mixing.f", 1e7, 1e6);
}
