using static System.StringComparison;

namespace Eos.Tests.Files;

/// <summary>The formats of stellar codes: their names, their units, and what they imply.</summary>
public sealed class FormatTests : IDisposable
{
    private readonly Sandbox _sandbox = new();

    public void Dispose() => _sandbox.Dispose();

    [Theory]
    [MemberData(nameof(StarFiles.Names), MemberType = typeof(StarFiles))]
    public void Each_format_is_named_and_gives_the_plain_tables_result(string name)
    {
        Outcome expected = _sandbox.Table(StarFiles.Plain).Succeeded();

        Outcome actual = Run(name).Said($"in.txt: {StarFiles.ByName[name].Format}; rho from '");

        actual.HasRowsOf(expected, tolerance: 1e-11);
        Assert.DoesNotContain("warning", actual.Error, Ordinal);
    }

    [Theory]
    [InlineData("profile")]
    [InlineData("kepler")]
    [InlineData("gyre")]
    [InlineData("early gyre")]
    [InlineData("phantom")]
    public void The_mass_is_in_solar_masses(string name) =>
        Near.Each([0.25, 0.5], Run(name, "--keep mass").Said("mass in Msun from").Numbers("mass"), 1e-14);

    [Fact]
    public void A_saved_models_mass_is_summed_from_the_surface()
    {
        Assert.Equal([0.5, 0.25], Run("saved model", "--keep mass").Succeeded().Numbers("mass"));

        // With a core of 0.4 M☉ cut out, dq is a share of the other 0.1.
        string withCore = TextOf("saved model").Replace("net_name   'co.net'", "xmstar   1.98840987D32", Ordinal);
        Near.Each([0.5, 0.45], _sandbox.Table(withCore, "--keep mass").Succeeded().Numbers("mass"), 1e-9);
    }

    [Theory]
    [InlineData("saved model")]
    [InlineData("profile")]
    [InlineData("amrex")]
    [InlineData("flash")]
    [InlineData("kepler")]
    [InlineData("gyre")]
    [InlineData("phantom")]
    public void The_radius_is_in_centimetres(string name) =>
        Near.Each([1e8, 3e8], Run(name, "--keep radius").Said("radius in cm from").Numbers("radius"), 1e-13);

    [Fact]
    public void A_file_that_implies_no_mass_says_so() =>
        Run("amrex", "--keep mass").Failed(2, "unknown input column 'mass'");

    [Theory]
    [InlineData("amrex")]
    [InlineData("gyre")]
    [InlineData("phantom")]
    public void A_formats_own_pressure_can_be_given(string name) =>
        Near.Each([2.2e24, 2.7e22], Run(name, "--given P,T").Succeeded().Numbers("P"), 1e-10);

    [Fact]
    public void In_MESA_u_is_a_velocity() =>
        Run("saved model", "--given rho,U").Failed(2, "no column holds the energy", "'u' is the velocity");

    [Fact]
    public void In_FLASH_p_is_the_protons() =>
        Run("flash", "--given rho,P").Failed(2, "no column holds the pressure", "'p' is the protons");

    [Fact]
    public void A_history_reads_its_logarithm_as_one_even_where_it_is_mapped_as_linear() =>
        Near.Each([2e7, 1e6], Run("history", "--map rho=log_center_Rho").Said("is a logarithm").Numbers("rho"), 1e-14);

    [Fact]
    public void Keplers_boundary_rows_are_counted_and_its_labels_are_numbers() =>
        Assert.Equal(["1", "2"], Run("kepler", "--keep grid").Said("2 boundary rows").Cells("grid"));

    [Fact]
    public void Keplers_mol_fractions_are_abundances_per_nucleon()
    {
        string inMoles = TextOf("kepler")
            .Replace("mass fraction", "mol fraction", Ordinal)
            .Replace("0.25   0.75", "0.020833333333333333   0.046875", Ordinal);
        _sandbox.Table(inMoles).Succeeded().HasRowsOf(Run("plain"), tolerance: 1e-11);
    }

    [Theory]
    [InlineData("amrex", "npts = 2", "npts = 3")]
    [InlineData("profile", "7   2   0.5", "7   3   0.5")]
    [InlineData("flash", "\n2\n", "\n3\n")]
    public void A_wrong_number_of_rows_is_a_warning(string name, string right, string wrong) =>
        _sandbox.Table(TextOf(name).Replace(right, wrong, Ordinal)).Said("says it has 3 zones, and has 2");

    [Theory]
    [InlineData("amrex", "variables = 5", "variables = 7", "in.txt:2: this AMReX initial model says it has 7")]
    [InlineData("profile", "   v\n", "\n", "in.txt:6: the header of this MESA profile has 7 columns")]
    [InlineData("gyre", "1e31 101", "1e31 999", "in.txt:1: this GYRE model has the version '999'")]
    [InlineData("ecsv", "rho,T,c12", "T,rho,c12", "in.txt:13: the names")]
    [InlineData("ecsv", "kg / m3", "solMass / pc3", "in.txt:13: the column 'rho' has the unknown unit")]
    public void A_fault_of_the_header_is_reported_there(string name, string right, string wrong, string cause)
    {
        Outcome run = _sandbox.Table(TextOf(name).Replace(right, wrong, Ordinal), StarFiles.ByName[name].Flags);

        run.Failed(2, cause);
        Assert.DoesNotContain("--keep-going", run.Error, Ordinal);
    }

    [Fact]
    public void FGONG_is_refused_by_name() =>
        _sandbox
            .Table("a model\nof the Sun\nin four\nlines\n  2482  15  40  300\n 1.989E+33 6.959E+10 3.846E+33\n")
            .Failed(2, "this is an FGONG model");

    private static string TextOf(string name) => StarFiles.ByName[name].Text;

    private Outcome Run(string name, string flags = "") =>
        _sandbox.Table(TextOf(name), $"{StarFiles.ByName[name].Flags} {flags}");
}
