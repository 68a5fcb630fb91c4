using System.Text.Json;
using PureHDF;

namespace Eos.Tests.Files;

/// <summary>Tables as people and spreadsheets write them.</summary>
public sealed class PlainTableTests : IDisposable
{
    private const string Carbon = "--composition c12";

    private readonly Sandbox _sandbox = new();

    public void Dispose() => _sandbox.Dispose();

    [Theory]
    [InlineData(
        "zone    mass density    central T    x\n1   2e6   4e7   0\n",
        "--map 'rho=mass density' --map 'T=central T'"
    )]
    [InlineData("[Temperature] [Density]\n4e7 2e6\n")]
    [InlineData("rho T9\n2e6 0.04\n")]
    [InlineData("rho T8\ng/cm3 K\n2e6 0.4\n")]
    [InlineData("rho [1e6 g/cm3],T [10^7 K]\n2,4\n")]
    [InlineData("| rho | T |\n|---|---|\n| 2e6 | 4e7 |\n")]
    [InlineData("name;rho;T\n;-;-\nx;2 000 000,0;40 000 000\n")]
    [InlineData("rho,T\n\"2,000,000\",\"40,000,000.0\"\n")]
    [InlineData("\"density\n[kg/m3]\",T\n2e9,4e7\n")]
    [InlineData("7 4e7 2e6\n", "--map rho=3 --map T=2")]
    [InlineData(",0,1\n0,4e7,2e6\n", "--map rho=1 --map T=0")]
    [InlineData("t rho T9\n12.5 2e6 0.04\n")]
    [InlineData("t [s],rho,temp\n12.5,2e6,4e7\n")]
    [InlineData("rho t\n2e6 4e7\n")]
    [InlineData("# rho, T\n2e6 4e7\n")]
    [InlineData("# rho T\n2e6,4e7\n")]
    [InlineData("mass rho T Ye\nMsun kg/m3 MK\n1 2e9 40 0.5\n")]
    [InlineData("|rho|T|\n|float64|float64|\n|kg / m3|°K|\n|2e9|4e7|\n")]
    [InlineData("=== ===\nrho T\n=== ===\n2e6 4e7\n=== ===\n")]
    [InlineData("Model 3 at 5 Gyr\nrho T vs\n2e6 4e7 3e8\n")]
    [InlineData("rho,T,T\n2e6,1e7,4e7\n", "--map T=3")]
    [InlineData("d center_T T\n2e6 9e7 4e7\n", "--map rho=d")]
    [InlineData("center_T center_Rho\n1e8 1e9\nrho T\n2e6 4e7\n")]
    [InlineData("Profile around center_T peak\nrho T\n2e6 4e7\n")]
    [InlineData("# number of points = 1\n# number of variables = 2\nrho T\n2e6 4e7\n")]
    [InlineData("[Mass] [Density] [Temperature]\n# Msun kg/m3 MK\n1 2e9 40\n")]
    public void Each_form_gives_its_point(string text, string flags = "")
    {
        Outcome run = _sandbox.Table(text, $"{Carbon} {flags}").Succeeded();

        Near.Each([2e6], run.Numbers("rho"), 1e-14);
        Near.Each([4e7], run.Numbers("T"), 1e-14);
    }

    [Fact]
    public void The_run_says_which_column_it_took_and_in_which_unit() =>
        _sandbox
            .Table("time,log_dens,T [keV],carbon-12\n3,6,1,1\n")
            .Said(
                "plain table; rho from 'log_dens' (log10 of g/cm3); T from 'T [keV]' (keV); "
                    + "mass fractions from 'carbon-12'"
            );

    [Theory]
    [InlineData("rho u e\n1e6 3e8 5e16\n", "--given rho,U", "either 'u' or 'e' could be the energy", "--map U=e")]
    [InlineData("rho u v\n1e6 3e8 1e8\n", "--given rho,U", "'u' may not be the energy", "'v'")]
    [InlineData("t dt rho\n1e5 10 1e6\n", "", "'t' may not be the temperature", "'dt'")]
    [InlineData("t [s],rho\n1e5,1e6\n", "", "in.txt:1:", "no column holds the temperature")]
    [InlineData("1e6 1e7\n2e6 1e7\n", "", "has no header", "--map rho=1 --map T=2")]
    [InlineData("1 2\nl freq\n5 1e3\n", "", "in.txt:2:", "Its columns are 'l, freq'")]
    [InlineData("1e6 1e7\n", "--map rho=1 --map T=3", "there is no column 3", "from 1 to 2")]
    [InlineData("rho T\n1e6 1e7\n", "--map rho=T --map T=T", "already taken", "rho=T")]
    [InlineData("zone name rho T\n1 1e6 1e7\n2 1e6 1e7\n", "", "in.txt:1: the header", "the rows have 3 fields")]
    [InlineData("rho,T\n[lb/ft3],[K]\n1e6,1e7\n", "--keep-going", "unknown unit", "lb/ft3")]
    [InlineData("t,rho,kT [keV]\n1e4,1e6,1\n", "", "'t' may not be the temperature", "'kT [keV]'")]
    [InlineData("log_t,log_rho,log_Tc\n9,6,7\n", "", "'log_t' may not be", "--map logT=NAME")]
    [InlineData("rho,T,T\n1e6,1e7,2e7\n", "", "in.txt:2:", "--map T=2 or --map T=3")]
    [InlineData("rho Ye T\ng/cm3  eV\n1e6 0.5 1000\n", "", "in.txt:2:", "2 units for 3 columns")]
    [InlineData("rho;T;m\n1.500;10000000;0,5\n", "", "'1.500' in 'rho' may group thousands", "'0,5'")]
    [InlineData("logRho T\n0 6 1e7\n", "", "in.txt:1:", "an index without a name")]
    [InlineData("rho T\n--- ---\n-- --\n2e6 1e7\n", "", "in.txt:3:", "found '--'")]
    public void What_is_in_doubt_is_refused(string text, string flags, string cause, string detail) =>
        _sandbox.Table(text, $"{Carbon} {flags}").Failed(2, cause, detail);

    [Theory]
    [InlineData("log_d T\n6 1e7\n", "--map rho=log_d", "--map logrho=log_d")]
    [InlineData("ln_d_c T\n6 1e7\n", "--map logRho=ln_d_c", "--map lnrho=ln_d_c")]
    [InlineData("# T is in keV\nrho T\n1e6 1e3\n", "", "in.txt:1: this line mentions 'keV'")]
    [InlineData("# rho in units of 1e6 g/cm3\nrho T\n6 1e7\n", "", "mentions '1e6'")]
    [InlineData("# density in fm^-3\nrho T\n0.1 1e7\n", "", "mentions 'fm^-3'")]
    [InlineData("rho T_eV\n1e6 1e3\n", "--map T=T_eV", "a name ends in 'eV'")]
    [InlineData("rho_kg_m3 T\n1e9 1e7\n", "--map rho=rho_kg_m3", "a name ends in 'kg/m3'")]
    [InlineData("rho S\n1e6 1.5\n", "--given rho,S", "as small as one in kB/baryon")]
    [InlineData("rho;T\n1.500;1e7\n", "", "may group thousands")]
    [InlineData("logRho T\n0 6 1e7\n", "--map rho=2 --map T=3", "in.txt:1: this line does not name 3 columns")]
    public void A_sign_of_another_meaning_gets_a_warning(string text, string flags, string warning) =>
        _sandbox.Table(text, $"{Carbon} {flags}").Said("warning", warning);

    [Fact]
    public void Two_temperatures_agree_to_the_digits_printed()
    {
        Assert.Equal([1.23456e7], _sandbox.Table("rho T6 T\n1e6 12 1.23456e7\n", Carbon).Succeeded().Numbers("T"));
        _sandbox.Table("rho T6 T\n1e6 13 1.23456e7\n", Carbon).Failed(2, "--map T=T6");
    }

    [Fact]
    public void Prose_about_the_columns_is_no_such_sign()
    {
        Outcome run = _sandbox.Table("# rho in the core, and rho in g/cm3; T = 1e7 K\nrho T\n1e6 1e7\n", Carbon);
        Assert.DoesNotContain("warning", run.Succeeded().Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("rho,T\n,\n2e6,1e7\n,\n", "2 empty rows")]
    [InlineData("id,rho,T\n-,-,-\n2,1e6,1e7\n", "1 rule")]
    [InlineData("rho T\n1e6 1e7\n-------\n", "1 rule")]
    public void A_row_without_values_is_counted(string text, string count) => _sandbox.Table(text, Carbon).Said(count);

    [Fact]
    public void A_name_may_start_with_a_comments_mark_or_hold_a_line_break()
    {
        const string Text = "name,rho,T\n#1,1e6,1e7\n\"two\n\"\"lines\"\"\",2e6,1e7\n# a remark\n\nlast,3e6,1e7\n";

        Outcome run = _sandbox.Table(Text, $"{Carbon} --keep name --format json");

        run.Said("skipped among the rows: 1 comment, 1 blank line", "read as data: 1 row");
        Assert.Equal(["#1", "two\n\"lines\"", "last"], JsonColumn(run, "name").Select(name => name.GetString()));
    }

    [Fact]
    public void A_row_of_numbers_that_is_commented_out_is_counted()
    {
        Outcome run = _sandbox.Table("zone rho T\n1 1e6 1e7\n#2 2e6 1e7\n# 3 3e6 1e7\n4 4e6 1e7\n", Carbon);
        Assert.Equal([1e6, 4e6], run.Said("2 comments").Numbers("rho"));
    }

    [Fact]
    public void A_stray_quote_swallows_no_other_row()
    {
        const string Text = "name,rho,T\na,1e6,1e7\n\"b,2e6,1e7\nc,3e6,1e7\n\"d\",4e6,1e7\n";
        Outcome run = _sandbox.Table(Text, $"{Carbon} --keep-going").Said("in.txt:3:", "a quote is not closed");
        Assert.Equal([1e6, double.NaN, 3e6, 4e6], run.Numbers("rho"));
    }

    [Fact]
    public void Going_on_is_suggested_only_where_another_row_is_valid()
    {
        const string AllBad = "rho,T\n-1,1e7\n-2,1e7\n";

        _sandbox.Table($"{AllBad}3,1e7\n", Carbon).Failed(2, "--keep-going");
        Assert.DoesNotContain("--keep-going", _sandbox.Table(AllBad, Carbon).Error, StringComparison.Ordinal);
        _sandbox.Table(AllBad, $"{Carbon} --keep-going -o @/out.csv").Failed(2, "no row of", "in.txt:2:");
        Assert.Equal(["in.txt"], _sandbox.Files);
    }

    [Fact]
    public void Identifiers_stay_as_they_were_typed()
    {
        string[] identifiers = ["5853498713190525697", "0042"];
        string text = $"id,zone,rho,T\n{identifiers[0]},1,1e6,1e7\n{identifiers[1]},2,1e6,1e7\n";

        _sandbox.Table(text, $"{Carbon} --keep id,zone -o @/out.json -o @/out.h5").Succeeded();

        Outcome run = Outcome.Stored(_sandbox.Read("out.json"));

        Assert.Equal(identifiers, JsonColumn(run, "id").Select(id => id.GetString()));
        Assert.Equal([1, 2], JsonColumn(run, "zone").Select(zone => zone.GetDouble()));
        using var file = H5File.OpenRead(_sandbox["out.h5"]);
        Assert.Equal(identifiers, file.Dataset("id").Read<string[]>());
        Assert.Equal([1, 2], file.Dataset("zone").Read<double[]>());
    }

    [Fact]
    public void A_long_number_stays_a_number_and_a_name_like_one_stays_a_name()
    {
        const string Text = "name,load,rho,T\n1.10,93769358650383780,1e6,1e7\nSirius,2.5,1e6,1e7\n";

        Outcome run = _sandbox.Table(Text, $"{Carbon} --keep name,load --format json").Succeeded();

        Assert.Equal(["1.10", "Sirius"], JsonColumn(run, "name").Select(name => name.GetString()));
        Assert.Equal([9.376935865038378e16, 2.5], JsonColumn(run, "load").Select(load => load.GetDouble()));
    }

    private static JsonElement[] JsonColumn(Outcome run, string name)
    {
        using var json = JsonDocument.Parse(run.Output);
        return [.. json.RootElement.GetProperty("rows").EnumerateArray().Select(row => row.GetProperty(name).Clone())];
    }
}
