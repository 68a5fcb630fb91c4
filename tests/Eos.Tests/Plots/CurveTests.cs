using SkiaSharp;
using static Eos.Tests.Plots.Plotter;

namespace Eos.Tests.Plots;

/// <summary>What a reader takes from curves is what their table says.</summary>
public sealed class CurveTests : IDisposable
{
    private const string Star = "mass rho T\n0.1 1e7 5e6\n0.2 8e6 5e6\n0.6 1e6 5e6\n0.9 1e5 5e6\n";

    private readonly Sandbox _sandbox = new();

    public void Dispose() => _sandbox.Dispose();

    [Fact]
    public void Each_quantity_has_its_panel()
    {
        Outcome table = _sandbox.Run(Isochore);

        Picture picture = _sandbox.Plot($"{Isochore} --plot-y gamma1,grad_ad,phase");

        Assert.Equal(3, picture.Panels.Length);
        Near.Relative(table.Numbers("gamma1")[0], picture.ReadY(0, picture.CurvesIn(0)[0].Points[0].Y), 1e-4);
        Near.Relative(table.Numbers("grad_ad")[0], picture.ReadY(1, picture.CurvesIn(1)[0].Points[0].Y), 1e-4);
        Assert.Single(picture.Texts, "T [K]");
    }

    [Fact]
    public void The_shares_of_the_terms_add_up_to_one()
    {
        const string Liquid = $"table --rho 1e6 --temperature 1e7:5e7:20 {CarbonOxygen}";

        Picture picture = _sandbox.Plot($"{Liquid} --plot-kind shares");

        double[] shares = [.. picture.CurvesIn(0).Select(curve => picture.ReadY(0, curve.Points[0].Y))];
        Assert.Equal(1, shares.Sum(), 3);
        Assert.Contains("ocp-liquid", picture.Texts);
        Assert.DoesNotContain("ocp-crystal", picture.Texts);
    }

    [Fact]
    public void Titles_name_the_models_the_file_and_the_reference()
    {
        _sandbox.Write("star.txt", Star);

        Picture picture = _sandbox.Plot("compare --model pc2000 --model pc2010 --input @/star.txt --composition c12");

        Assert.Contains("pc2000 and pc2010, star.txt, ¹²C", picture.Texts);
        Assert.Contains(picture.Texts, text => text.Contains("difference from pc2000", StringComparison.Ordinal));
    }

    [Fact]
    public void Close_slices_have_different_names()
    {
        Picture picture = _sandbox.Plot("table --rho 1e6,1.00001e6 --temperature 1e7:1e8:9 --composition c12");

        Assert.Contains("ρ = 10⁶ g cm⁻³", picture.Texts);
        Assert.Contains("ρ = 1.00001×10⁶ g cm⁻³", picture.Texts);
    }

    [Theory]
    [InlineData("")]
    [InlineData("--keep mass")]
    public void A_plot_against_mass_keeps_that_column(string keep)
    {
        _sandbox.Write("star.txt", Star);

        _sandbox.Plot($"table --input @/star.txt --composition c12 {keep} --plot-x mass --columns cv -o @/star.csv");

        Outcome repeated = _sandbox.Run("table --model @/star.csv").Succeeded();
        Assert.Equal("mass,cv", repeated.Lines[0]);
        Assert.Equal([0.1, 0.2, 0.6, 0.9], repeated.Numbers("mass"));
    }

    [Fact]
    public void A_saved_model_is_drawn_against_its_mass_with_its_solid_core()
    {
        _sandbox.Copy(Repository.PathOf("configs/stars"), "");
        const string Dwarf = "table --input @/white-dwarf.mod";
        Outcome table = _sandbox.Run($"{Dwarf} --keep mass");
        double[] masses = table.Numbers("mass");
        int firstSolid = Array.IndexOf(table.Cells("phase"), "solid");

        Picture picture = _sandbox.Plot($"{Dwarf} --plot-kind shares --plot-x mass --plot-x-range 0,1");

        SKRect panel = picture.Panels[0];
        double front = (Assert.Single(picture.BandsIn(0)).Right - panel.Left) / panel.Width;
        Assert.Equal((masses[firstSolid - 1] + masses[firstSolid]) / 2, front, 4);
        Assert.Contains("enclosed mass [M ʘ ]", picture.Texts);
    }

    [Theory]
    [InlineData($"table --pressure 1e22 --entropy 1:2:5 {CarbonOxygen}", "no finite value")]
    [InlineData($"table --pressure 1e22:1e23:9 --entropy 1:2:9 {CarbonOxygen}", "no finite value")]
    [InlineData($"{Isochore} --plot-y-range 1,2", "inside the ranges")]
    public void A_plot_of_nothing_is_an_error(string command, string cause)
    {
        _sandbox.TryPlot(command).Failed(2, "nothing to draw", cause);

        Assert.Empty(_sandbox.Files);
    }

    [Fact]
    public void A_difference_of_one_curve_gets_a_warning()
    {
        _sandbox.Write(
            "study.yaml",
            "{ rho: 1e6, temperature: [1e7, 1e8], composition: c12, plots: { file: a.svg, difference: true } }"
        );

        Outcome run = _sandbox.Run("run @/study.yaml --output-dir @/");

        Assert.Contains("no use for 'difference'", run.Succeeded().Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("--plot-x mass", "enclosed mass [M ʘ ]")]
    [InlineData("", "ρ [g cm⁻³]")]
    public void A_stars_radius_can_be_the_quantity(string x, string label)
    {
        _sandbox.Copy(Repository.PathOf("configs/stars"), "");

        Picture picture = _sandbox.Plot($"table --input @/white-dwarf.mod {x} --plot-y cv,radius");

        Assert.Contains("radius [10⁸ cm]", picture.Texts);
        Assert.Contains(label, picture.Texts);
    }

    [Fact]
    public void The_radius_of_a_MESA_profile_is_in_solar_radii()
    {
        _sandbox.Write(
            "profile.data",
            "1 2\nmodel_number num_zones\n1 2\n\n1 2 3 4\nzone radius logRho logT\n1 0.2 5 7\n2 0.1 6 7\n"
        );

        Picture picture = _sandbox.Plot("table --input @/profile.data --composition c12 --plot-x radius");

        Assert.Contains("radius [R ʘ ]", picture.Texts);
    }

    [Theory]
    [InlineData("table --temperature 1e7")]
    [InlineData("table --temperature 1e7,2e7")]
    [InlineData("melt")]
    public void A_list_is_drawn_in_rising_order(string command)
    {
        Picture sorted = _sandbox.Plot($"{command} {CarbonOxygen} --rho 1e4,1e5,1e6,1e7,1e8");

        Picture shuffled = _sandbox.Plot($"{command} {CarbonOxygen} --rho 1e4,1e8,1e5,1e7,1e6");

        Assert.Equal(sorted.Traces.Select(trace => trace.Points), shuffled.Traces.Select(trace => trace.Points));
    }

    [Fact]
    public void A_files_rows_are_joined_in_their_order()
    {
        _sandbox.Write("star.txt", "rho T\n1e4 5e7\n1e6 5e7\n1e5 6e7\n");

        Picture picture = _sandbox.Plot("table --input @/star.txt --composition c12 --plot-y P --plot-hide-flags");

        SKPoint[] curve = Assert.Single(picture.CurvesIn(0)).Points;
        Assert.True(curve[2].X < curve[1].X);
    }

    [Theory]
    [InlineData($"{Isochore} --plot-y-scale linear --plot-colour-scale log", "colour-scale")]
    [InlineData($"{Isochore} --plot-y-range 0,1e8 --plot-colour-scale log", "colour-scale")]
    [InlineData($"{Isochore} --plot-y P,cv --plot-colour-range 1,2", "colour-range")]
    public void A_key_of_the_colours_gets_a_warning(string command, string key) =>
        Assert.Contains(
            $"has no use for '{key}'",
            _sandbox.TryPlot(command).Succeeded().Error,
            StringComparison.Ordinal
        );

    [Theory]
    [InlineData(Isochore)]
    [InlineData("table --rho 1e6:1e7:9 --temperature 1e7:1e8:9 --composition c12")]
    public void A_sum_of_unlike_units_gets_a_warning(string command)
    {
        Outcome run = _sandbox.TryPlot($"{command} --plot-y 'cv + P'");

        Assert.Contains("the sum 'cv + P' adds unlike units", run.Succeeded().Error, StringComparison.Ordinal);
        _sandbox.Plot($"{command} --plot-y 'cv + S'");
    }
}
