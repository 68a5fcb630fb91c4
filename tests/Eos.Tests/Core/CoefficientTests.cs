using Eos.Models;

namespace Eos.Tests.Core;

public sealed class CoefficientTests : IDisposable
{
    private const string Point = "--rho 1e6 --temperature 1e6 --composition c12=0.5,o16=0.5";

    private static readonly string Plugins = $"--plugins '{Repository.OutputOf("Parts")}'";

    private readonly Sandbox _sandbox = new();

    public static TheoryData<string> Terms => [.. TermCatalog.Standard.Terms.Select(term => term.Id)];

    [Theory]
    [MemberData(nameof(Terms))]
    public void Scale_multiplies_every_function_of_any_term(string id)
    {
        string[] columns = [$"{id}.f", $"{id}.p", $"{id}.cv", "mu.c12"];
        double[] Values(params string[] options) =>
            new Sample(Sample.Term(id, options), "c12=0.5,o16=0.5").Values(columns, 1e6, 1e6);
        Near.Each(Values().Select(value => -2 * value), Values("scale=-2"), 1e-13);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(2)]
    public void Scale_leaves_a_terms_own_columns_and_flags(int scale)
    {
        const string Table = "table --rho 1e3,1e6 --temperature 1e7,1e9 --composition c12 --columns chi_e,flags";
        Outcome plain = _sandbox.Run(Table);
        Outcome scaled = _sandbox.Run($"{Table} --set ideal-electrons.scale={scale}").Succeeded();
        static bool HasPairs(string flags) => flags.Contains("pairs", StringComparison.Ordinal);
        Near.Each(plain.Numbers("chi_e"), scaled.Numbers("chi_e"), 1e-13);
        Assert.Contains(plain.Cells("flags"), HasPairs);
        Assert.Equal(plain.Cells("flags").Select(HasPairs), scaled.Cells("flags").Select(HasPairs));
    }

    [Fact]
    public void A_default_follows_the_fit_and_a_set_value_stays()
    {
        ModelTerm term = Sample.Term("ocp-liquid", "a2=0.7", "fit=cp1998").Terms[0];
        Assert.Equal(
            new Dictionary<string, double>
            {
                ["a1"] = -0.9052,
                ["a2"] = 0.7,
                ["scale"] = 1,
            },
            term.Coefficients
        );
    }

    [Fact]
    public void Zero_gives_the_simpler_fit()
    {
        double F(string id, string option) => new Sample(Sample.Term(id, option), "c12").Value($"{id}.f", 1e8, 1e6);
        Near.Relative(F("ocp-anharmonic", "fit=classical"), F("ocp-anharmonic", "b1=0"), 1e-14);
        Near.Relative(F("polarization-crystal", "q=classical"), F("polarization-crystal", "q0=0"), 1e-14);
    }

    [Theory]
    [InlineData("ocp-liquid.a2=0", "ocp-liquid.a2 must be above 0")]
    [InlineData("ocp-liquid.a1=nan", "number")]
    [InlineData("ocp-liquid.scale=off", "expected a number")]
    [InlineData("ocp-liquid.b1=1 --set ocp-liquid.fit=cp1998", "no coefficient b1 under fit=cp1998")]
    [InlineData("ocp-anharmonic.fit=bc2022 --set ocp-anharmonic.a1=1", "no coefficient a1 under fit=bc2022")]
    [InlineData("ocp-anharmonic.a1=0", "c₁ = b₁/a₁")]
    [InlineData("polarization-crystal.q0=1 --set polarization-crystal.q=outside", "no coefficient q0")]
    [InlineData("ocp-crystal.madelun=1", "Did you mean 'madelung'?")]
    [InlineData("shaped=on --set shaped.c=5", "shaped.c must be below 5")]
    [InlineData("polarization-crystal.q=1+eta", "polarization-crystal.q.formula=")]
    public void A_value_that_cannot_work_is_refused(string settings, string cause) =>
        _sandbox.Run($"point {Plugins} {Point} --set {settings}").Failed(2, cause);

    [Theory]
    [InlineData("shaped", "c=-2", -2, 1)]
    [InlineData("shaped", "c=0", 0, 1)]
    [InlineData("shaped", "shape=square", 0.01, 2)]
    [InlineData("shaped", "shape.formula=g^3", 0.01, 3)]
    [InlineData("own-scale", "scale=3", 9, 1)]
    public void An_outside_term_has_coefficients_and_parts_of_its_own(string id, string setting, double c, int power)
    {
        string carbon = $"--rho 1e6 --temperature 1e7 --composition c12 --columns Gamma,{id}.f";
        Outcome row = _sandbox.Run($"table {Plugins} {carbon} --set {id}=on --set {id}.{setting}").Succeeded();
        double gammaOfElectrons = row.Numbers("Gamma")[0] / Math.Pow(6, 5.0 / 3);
        Near.Relative(c * Math.Pow(gammaOfElectrons, power), row.Numbers($"{id}.f")[0], 1e-13);
    }

    [Fact]
    public void An_outside_function_fills_a_standard_part_and_is_recorded()
    {
        Outcome outside = _sandbox.Run($"table {Plugins} {Point} --set polarization-crystal.q=outside").Succeeded();
        outside.HasRowsOf(_sandbox.Run($"table {Point} --set polarization-crystal.q=pc2000"), 1e-10);
        Assert.Matches("plugin-versions: .*Parts: ", outside.Output);
    }

    [Fact]
    public void The_listing_has_defaults_ranges_and_outside_functions()
    {
        Outcome listing = _sandbox.Run($"terms {Plugins}");
        Assert.Contains(
            "pc2010, pc2000, classical, outside, or a formula of eta",
            listing.Output,
            StringComparison.Ordinal
        );
        Assert.Contains("Coefficient c, its size, below 5: 0.01.", listing.Output, StringComparison.Ordinal);
        Assert.Contains("Did you mean 'polarization-crystal.q'?", listing.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void A_result_records_a_default_and_warns_once_it_has_changed()
    {
        string result = _sandbox.Run($"table {Plugins} {Point} --set shaped=on").Succeeded().Output;
        Assert.Contains("shaped.c: 0.01", result, StringComparison.Ordinal);
        _sandbox.Write("old.csv", result.Replace("shaped.c: 0.01", "shaped.c: 0.02", StringComparison.Ordinal));

        Outcome again = _sandbox.Run($"table {Plugins} --model @/old.csv").Succeeded();

        Assert.Contains("made with shaped.c=0.02, and the default is now 0.01", again.Error, StringComparison.Ordinal);
    }

    public void Dispose() => _sandbox.Dispose();
}
