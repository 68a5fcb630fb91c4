namespace Eos.Tests.Files;

/// <summary>Free neutrons add mass, and nothing else.</summary>
public sealed class InertNeutronTests : IDisposable
{
    private const string Header = "rho T fe56 neut";
    private const double Density = 1e9;
    private const double Temperature = 3e9;

    private readonly Sandbox _sandbox = new();

    public void Dispose() => _sandbox.Dispose();

    [Fact]
    public void The_plasma_is_that_of_the_nuclei_alone()
    {
        EosState nuclei = new Sample(Model.Load("pc2010"), "fe56").At(0.99 * Density, Temperature);

        Outcome run = WithOnePercent();

        Assert.Equal([Density], run.Numbers("rho"));
        Near.Each([nuclei.Pressure], run.Numbers("P"), 1e-13);
        Near.Each([0.99 * nuclei.Energy], run.Numbers("U"), 1e-13);
        Near.Each([0.99 * nuclei.Entropy], run.Numbers("S"), 1e-12);
    }

    [Fact]
    public void The_results_hold_together()
    {
        const double LightSpeed = 2.99792458e10;
        Outcome run = WithOnePercent();
        double Of(string column) => run.Numbers(column)[0];

        double enthalpyDensity = Density * LightSpeed * LightSpeed + Density * Of("U") + Of("P");
        Near.Relative(LightSpeed * Math.Sqrt(Of("gamma1") * Of("P") / enthalpyDensity), Of("sound_speed"), 1e-13);
        Near.Relative(1 + Of("P") * Of("chi_T") / (Density * Temperature * Of("cv")), Of("gamma3"), 1e-13);
        Near.Relative(Of("U") - Temperature * Of("S"), Of("F"), 1e-13);
    }

    [Theory]
    [InlineData("rho T fe56 neut\n1e9 3e9 0.99 0.01\n", "")]
    [InlineData("rho T fe56 neut\n1e9 3e9 99 56\n", "--number-fractions --normalize")]
    [InlineData("rho T X Y neut\n1e9 3e9 0 0 0.01\n", "--metals fe56")]
    public void The_sound_speed_alone_is_the_same_however_the_share_is_given(string text, string flags)
    {
        Outcome alone = _sandbox.Table(text, $"{flags} --columns sound_speed").Succeeded();
        Near.Each(WithOnePercent().Numbers("sound_speed"), alone.Numbers("sound_speed"), 1e-13);
    }

    [Theory]
    [InlineData("sound_speed")]
    [InlineData("rho")]
    [InlineData("cp")]
    [InlineData("n_e")]
    public void A_derivative_is_that_of_the_corrected_column(string column)
    {
        const string Rows = "1e9 3e9\n0.9999e9 3e9\n1.0001e9 3e9\n1e9 2.9997e9\n1e9 3.0003e9\n";
        string text = $"{Header}\n{Rows.Replace("\n", " 0.99 0.01\n", StringComparison.Ordinal)}";
        double[] values = _sandbox.Table(text, $"--columns {column}").Numbers(column);
        double Slope(string name) => _sandbox.Table(text, $"--columns {name}").Numbers(name)[0];

        Near.Relative((values[2] - values[1]) / 2e-4, Slope($"d_dlnrho.{column}"), 1e-7);
        Near.Relative((values[4] - values[3]) / 2e-4, Slope($"d_dlnT.{column}"), 1e-7);
    }

    [Fact]
    public void A_plasma_that_is_too_thin_without_them_is_a_bad_row() =>
        _sandbox.Table($"{Header}\n1e-12 1e8 0.99 0.01\n").Failed(2, "in.txt:2:", "without the free neutrons");

    [Theory]
    [InlineData("rho", "P")]
    [InlineData("rho", "U")]
    [InlineData("rho", "S")]
    [InlineData("P", "T")]
    [InlineData("P", "S")]
    [InlineData("rho", "H")]
    [InlineData("P", "H")]
    [InlineData("T", "H")]
    public void An_inversion_returns_to_the_point(string first, string second)
    {
        Outcome forward = WithOnePercent("--columns rho,T,U,P,S,H");
        string row = $"{forward.Cells(first)[0]} {forward.Cells(second)[0]} 0.99 0.01";

        Outcome back = _sandbox.Table($"{first} {second} fe56 neut\n{row}\n", $"--given {first},{second}").Succeeded();

        Near.Each([Density], back.Numbers("rho"), 1e-9);
        Near.Each([Temperature], back.Numbers("T"), 1e-9);
    }

    [Fact]
    public void The_enthalpy_is_that_of_all_the_mass()
    {
        Outcome run = WithOnePercent("--columns U,P,H");
        Near.Each([run.Numbers("U")[0] + run.Numbers("P")[0] / Density], run.Numbers("H"), 1e-14);
    }

    [Fact]
    public void A_nearest_state_has_them_too_and_what_was_asked_for_stays_as_typed()
    {
        Outcome coldest = _sandbox.Table($"{Header}\n1e9 100 0.99 0.01\n").Succeeded();

        Outcome run = _sandbox.Table("rho U fe56 neut\n1e9 1e15 0.99 0.01\n", "--given rho,U --nearest").Succeeded();

        Assert.Equal([Density], run.Numbers("rho"));
        Assert.Equal([1e15], run.Numbers("asked.U"));
        Assert.Equal(coldest.Numbers("U"), run.Numbers("U"));
        Assert.Equal(["no-solution|neutrons"], run.Cells("flags"));
    }

    [Fact]
    public void The_flag_is_raised_above_a_millionth()
    {
        Outcome run = _sandbox.Table($"{Header}\n1e9 1e8 1 2e-10\n1e9 1e8 1 9e-7\n1e9 1e8 1 2e-6\n").Succeeded();
        Assert.Equal(["", "", "neutrons"], run.Cells("flags"));
    }

    [Fact]
    public void More_than_a_hundredth_is_refused_even_where_any_sum_is_accepted() =>
        _sandbox.Table($"{Header}\n1e9 1e8 0.9 0.1\n", "--normalize").Failed(2, "free neutrons are 0.1 of the mass");

    private Outcome WithOnePercent(string flags = "") =>
        _sandbox.Table($"{Header}\n1e9 3e9 0.99 0.01\n", flags).Succeeded();
}
