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
    [InlineData("written by phantom")]
    public void The_mass_is_in_solar_masses(string name) =>
        Near.Each([0.25, 0.5], Run(name, "--keep mass").Said("mass in Msun from").Numbers("mass"), 1e-14);

    [Fact]
    public void A_saved_models_mass_is_summed_from_the_surface()
    {
        const string Zones = "\nlnd lnT dq c12\n1 10 16 0.125 1\n2 12 16 0.625 1\n3 14 16 0.25 1\n";
        double[] Masses(string properties) =>
            _sandbox.Table($"M/Msun 0.5\nn_shells 3\n{properties}{Zones}", "--keep mass").Succeeded().Numbers("mass");

        Assert.Equal([0.5, 0.4375, 0.125], Masses(""));

        // With a core of 0.4 M☉ cut out, dq is a share of the other 0.1.
        Near.Each([0.5, 0.4875, 0.425], Masses("xmstar 1.98840987D32\n"), 1e-9);
    }

    [Fact]
    public void A_saved_model_without_its_outer_zones_has_no_mass() =>
        _sandbox
            .Table("M/Msun 0.5\nn_shells 1\n\nlnd lnT dq c12\n3 14 16 0.25 1\n", "--keep mass")
            .Failed(2, "summed from the surface, and zone 1 is missing");

    [Fact]
    public void A_profiles_q_counts_from_its_inner_boundary()
    {
        const string Text = "num_zones star_mass M_center msun\n1 1.5 2e33 2e33\n\nlogT logRho q c12\n7 6 0.5 1\n";
        Assert.Equal([1.25], _sandbox.Table(Text, "--keep mass").Succeeded().Numbers("mass"));
    }

    [Theory]
    [InlineData(" 100", "")]
    [InlineData(" 120", " 0")]
    [InlineData("", "")]
    public void Each_version_of_GYRE_has_its_state_in_the_same_columns(string version, string moreColumns)
    {
        string text = $"1 2e33 7e8 1e31{version}\n1 1e8 3 1e30 2.2e24 1e8 2e7 0 0 0 0 0 0 0 0 0 0 0 0{moreColumns}\n";
        Outcome run = _sandbox.Table(text, StarFiles.Composition).Said("GYRE model");
        Assert.Equal([2e7, 1e8], [.. run.Numbers("rho"), .. run.Numbers("T")]);
    }

    [Fact]
    public void A_Kepler_zone_that_is_numbered_0_is_kept() =>
        _sandbox
            .Table(TextOf("kepler").Replace(" 1:", " 0:", Ordinal))
            .Succeeded()
            .HasRowsOf(Run("plain"), tolerance: 1e-11);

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
    [InlineData("kepler", "g/cm**3", "kg/m3", "in.txt:3: a Kepler model is in cgs")]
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
