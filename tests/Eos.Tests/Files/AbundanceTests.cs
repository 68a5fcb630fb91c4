namespace Eos.Tests.Files;

/// <summary>A row's own composition, as reaction networks write it.</summary>
public sealed class AbundanceTests : IDisposable
{
    private readonly Sandbox _sandbox = new();

    public void Dispose() => _sandbox.Dispose();

    [Theory]
    [InlineData("c12 al26-1 al26-2", "0.5 0.2 0.3")]
    [InlineData("c12 al-6 al*6", "0.5 0.2 0.3")]
    [InlineData("carbon-12 aluminum-26 al26m", "0.5 0.4 0.1")]
    [InlineData("X(c12) X_al26", "0.5 0.5")]
    [InlineData("log_c12 log_al26", "-0.3010299956639812 -0.3010299956639812")]
    [InlineData("c12 log_c12 al26", "0.5 -0.3 0.5")]
    [InlineData("c12 al26 neut", "0.5 0.5 1e-11")]
    [InlineData("c12 al26 n gamma1", "0.5 0.5 0.3 1.4")]
    [InlineData("c12 al26 ash", "0.5 0.3 0.2", "--map al26=al26 --map al26=ash")]
    [InlineData("c12 al26 ash", "0.4 0.4 0.2", "--map none=ash --normalize")]
    public void Each_form_is_half_carbon_and_half_aluminium(string names, string fractions, string flags = "")
    {
        Outcome expected = _sandbox.Table("rho T c12 al26\n1e6 1e8 0.5 0.5\n").Succeeded();
        Outcome actual = _sandbox.Table($"rho T {names}\n1e6 1e8 {fractions}\n", flags).Succeeded();
        actual.HasRowsOf(expected, tolerance: 1e-12);
    }

    [Fact]
    public void Round_off_below_zero_is_counted_and_more_is_refused()
    {
        Outcome expected = _sandbox.Table("rho T c12 o16\n1e6 1e8 1 0\n");

        _sandbox.Table("rho T c12 o16\n1e6 1e8 1 -1e-30\n").Said("taken as 0: 1 fraction").HasRowsOf(expected, 0);
        _sandbox.Table("rho T c12 o16\n1e6 1e8 1 -1e-10\n").Failed(2, "column 4 ('o16')", "not negative");
    }

    [Fact]
    public void A_species_that_is_not_understood_is_never_normalised_away()
    {
        _sandbox.Table("rho T c12 ash\n1e6 1e8 0.9 0.1\n", "--normalize").Failed(2, "('ash')", "0.1 of the mass");
        _sandbox.Table("rho T c12 ash\n1e6 1e8 0.9999 1e-4\n").Said("warning", "'ash' is left out");
        Assert.DoesNotContain("ash", _sandbox.Table("rho T c12 ash\n1e6 1e8 1 1e-9\n").Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(
        "X Y Z c12 o16",
        "0.7 0.28 0.02 0.01 0.01",
        "holds 0.7 of the mass, and is not read. Say what it is with --map h1=X"
    )]
    [InlineData("hydrogen helium c12", "0.7 0.28 0.02", "('hydrogen'): this holds 0.7 of")]
    [InlineData("c12 log_ash", "0.9 -1", "--map logNUCLIDE=log_ash")]
    [InlineData("c12 n", "0.8 0.2", "--map neut=n")]
    public void Mass_that_is_not_read_is_refused(string names, string fractions, string cause) =>
        _sandbox.Table($"rho T {names}\n1e6 1e8 {fractions}\n", "--normalize").Failed(2, cause);

    [Theory]
    [InlineData("c12 o16 Fe", "40 40 20", "'Fe' is left out, and if it is a species it holds up to 0.2 of")]
    [InlineData("c12 XH XHe", "0.02 0.7 0.28", "'XHe' is left out")]
    [InlineData("c12 o16 v", "0.49 0.49 0.01", "'v' is left out")]
    [InlineData("c12 o16 stuff", "0.01 0.01 0.98", "normalised: fractions whose sum is as far from 1 as 0.02")]
    public void Mass_that_may_be_missed_is_told(string names, string fractions, string remark) =>
        _sandbox.Table($"rho T {names}\n1e6 1e8 {fractions}\n", "--normalize").Said(remark);

    [Fact]
    public void A_burning_rate_is_no_species()
    {
        Outcome run = _sandbox.Table("rho T c12 pnhe4\n1e6 1e8 0.99 0.01\n", "--normalize").Succeeded();
        Assert.DoesNotContain("pnhe4", run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void Metals_that_replace_the_files_nuclides_get_a_warning() =>
        _sandbox.Table("rho T X Y c12\n1 1e7 0.7 0.28 0.02\n", "--metals fe56").Said("has nuclide columns");

    [Fact]
    public void Two_columns_of_hydrogen_must_agree()
    {
        const string Header = "rho T X x_mass_fraction_H Y\n";
        _sandbox.Table($"{Header}1 1e7 0.7 0.7 0.28\n", "--metals c12").Succeeded();
        _sandbox.Table($"{Header}1 1e7 0.7 0.6 0.28\n", "--metals c12").Failed(2, "--map X=X or");
        _sandbox.Table("rho T X log_X Y\n1 1e7 0 -99 0.98\n", "--metals c12").Succeeded();
    }
}
