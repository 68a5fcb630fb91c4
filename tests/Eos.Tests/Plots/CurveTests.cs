using SkiaSharp;
using static Eos.Tests.Plots.Plotter;

namespace Eos.Tests.Plots;

/// <summary>What a reader takes from curves is what their table says.</summary>
public sealed class CurveTests : IDisposable
{
    private const string Isochore = $"table --rho 1e6 --temperature 1e6:1e9:61 {CarbonOxygen}";
    private const string Star = "mass rho T\n0.1 1e7 5e6\n0.2 8e6 5e6\n0.6 1e6 5e6\n0.9 1e5 5e6\n";

    private readonly Sandbox _sandbox = new();

    public void Dispose() => _sandbox.Dispose();

    [Fact]
    public void A_narrow_axis_gives_the_values_by_its_offset_and_factor()
    {
        const string Narrow = $"table --rho 1e9 --temperature 1e5:1e7:50 {CarbonOxygen}";
        double[] pressures = _sandbox.Run(Narrow).Numbers("P");

        Picture picture = _sandbox.Plot($"{Narrow} --plot-y P");

        Assert.Contains("P − 4.7709×10²⁶ dyn cm⁻² [10²² dyn cm⁻²]", picture.Texts);
        SKPoint[] curve = Assert.Single(picture.CurvesIn(0)).Points;
        Near.Relative((pressures[0] - 4.7709e26) / 1e22, picture.ReadY(0, curve[0].Y), 1e-4);
        Near.Relative((pressures[^1] - 4.7709e26) / 1e22, picture.ReadY(0, curve[^1].Y), 1e-4);
    }

    [Fact]
    public void Scales_and_ranges_are_the_same_by_flag_and_by_key()
    {
        _sandbox.Write(
            "study.yaml",
            """
            rho: 1e6
            temperature: 1e6:1e9:61
            composition: { c12: 0.5, o16: 0.5 }
            plots: { file: key.svg, x-scale: linear, x-range: [0, 5e8], y-scale: linear, y-range: [-1e7, 7e7] }
            """
        );
        _sandbox.Run("run @/study.yaml --output-dir @/").Succeeded();

        Picture picture = _sandbox.Plot(
            $"{Isochore} --plot-x-scale linear --plot-x-range 0,5e8 --plot-y-scale linear --plot-y-range -1e7,7e7"
        );

        Assert.Equal(-1, picture.ReadY(0, picture.Panels[0].Bottom), 3);
        Assert.Equal(7, picture.ReadY(0, picture.Panels[0].Top), 3);
        Assert.Contains("T [10⁸ K]", picture.Texts);
        Assert.Equal(picture.Labels, new Picture(File.ReadAllBytes(_sandbox["key.svg"])).Labels);
    }

    [Fact]
    public void The_solid_is_shaded_and_the_jump_in_entropy_is_left_open()
    {
        Outcome table = _sandbox.Run(Isochore);
        int firstLiquid = Array.IndexOf(table.Cells("phase"), "liquid");
        double lastSolidT = table.Numbers("T")[firstLiquid - 1];
        double firstLiquidT = table.Numbers("T")[firstLiquid];

        Picture picture = _sandbox.Plot($"{Isochore} --plot-y S --plot-hide-flags");

        SKRect band = Assert.Single(picture.BandsIn(0));
        Near.Relative(1e6, Temperature(picture, band.Left), 1e-3);
        Near.Relative(Math.Sqrt(lastSolidT * firstLiquidT), Temperature(picture, band.Right), 1e-3);
        Trace[] pieces = picture.CurvesIn(0);
        Assert.Equal(2, pieces.Length);
        Near.Relative(lastSolidT, Temperature(picture, pieces[0].Points[^1].X), 1e-3);
        Near.Relative(firstLiquidT, Temperature(picture, pieces[1].Points[0].X), 1e-3);
        Assert.Contains("solid", picture.Texts);
    }

    [Fact]
    public void A_quantity_that_does_not_jump_stays_one_line() =>
        Assert.Single(_sandbox.Plot($"{Isochore} --plot-y Gamma --plot-hide-flags").CurvesIn(0));

    [Fact]
    public void A_jump_at_the_end_of_a_fit_is_left_open_too()
    {
        const string Models = "compare --vary ocp-liquid.max-gamma=100,170 --composition c12";

        Picture picture = _sandbox.Plot($"{Models} --rho 1e6 --temperature 1e5:1e8:60");

        // Both the capacities and their difference jump by more than 30 of the panels' units.
        foreach (Trace piece in picture.CurvesIn(0).Concat(picture.CurvesIn(1)))
        {
            Assert.All(piece.Points.Zip(piece.Points.Skip(1)), step =>
                Assert.InRange(step.First.Y - step.Second.Y, -30, 30)
            );
        }
    }

    [Fact]
    public void Models_that_freeze_apart_are_marked_each()
    {
        Picture picture = _sandbox.Plot(
            "compare --vary phase.gamma=120,175 --composition c12 --rho 1e6 --temperature 1e6:1e7:40"
        );

        Assert.Empty(picture.BandsIn(0));
        Assert.Contains("freezing: solid side", picture.Texts);
        Assert.Contains("freezing: liquid side", picture.Texts);
    }

    [Fact]
    public void Flagged_points_are_pale_and_marked_unless_hidden()
    {
        Outcome table = _sandbox.Run(Isochore);
        double firstFlagged = table.Numbers("T")[Array.IndexOf(table.Cells("flags"), "photons")];

        Picture picture = _sandbox.Plot(Isochore);

        Near.Relative(firstFlagged, Temperature(picture, picture.MarkersIn(0).Min(marker => marker.X)), 1e-3);
        Assert.NotEqual("black", picture.CurvesIn(0)[^1].Colour);
        Assert.Contains("photons", picture.Texts);

        Picture hidden = _sandbox.Plot($"{Isochore} --plot-hide-flags");
        Assert.Empty(hidden.MarkersIn(0));
        Assert.All(hidden.CurvesIn(0), piece => Assert.Equal("black", piece.Colour));
    }

    [Fact]
    public void The_phase_is_drawn_at_its_name()
    {
        Picture picture = _sandbox.Plot($"{Isochore} --plot-y phase --plot-hide-flags");

        Label[] names = picture.TicksLeftOf(0);
        Assert.Equal(["liquid", "solid"], names.Select(name => name.Text));
        Trace[] pieces = picture.CurvesIn(0);
        Assert.All(pieces[0].Points, cold => Assert.Equal(names[1].Anchor.Y, cold.Y, 0.01));
        Assert.All(pieces[1].Points, hot => Assert.Equal(names[0].Anchor.Y, hot.Y, 0.01));
    }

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

    [Fact]
    public void A_log_axis_holds_a_pressure_over_many_decades()
    {
        const string Isotherm = "table --rho 1e-8:1e10:37 --temperature 1e8 --composition c12 --plot-hide-flags";

        Picture picture = _sandbox.Plot($"{Isotherm} --plot-y P");

        Assert.Equal(37, picture.CurvesIn(0).Sum(piece => piece.Points.Length));
    }

    [Theory]
    [InlineData("0", "--plot-y-scale log", "leaves out 1 point where 'q' is 0")]
    [InlineData("1e-40", "--plot-y-scale log", "leaves out 1 point where 'q' is below 1e-30 of its largest")]
    [InlineData("-1", "--plot-x q --plot-x-scale log", "leaves out 1 point where 'q' is not positive")]
    public void A_point_that_a_log_axis_cannot_show_is_counted(string value, string flags, string warning)
    {
        _sandbox.Write("star.txt", $"q rho T\n{value} 1e7 5e7\n1 8e6 5e7\n2 1e6 5e7\n");

        Outcome run = _sandbox.TryPlot($"table --input @/star.txt --composition c12 --keep q --plot-y q {flags}");

        Assert.Contains(warning, run.Succeeded().Error, StringComparison.Ordinal);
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
    public void A_term_that_vanishes_in_the_cold_does_not_flatten_the_others()
    {
        Outcome run = _sandbox.TryPlot("table --rho 1e6 --temperature 1e4:1e9:80 --composition c12 --by-term");

        Assert.Contains("below 1e-10 of its largest", run.Succeeded().Error, StringComparison.Ordinal);
        Assert.Equal("10⁻⁸", _sandbox.LastPicture().TicksLeftOf(0)[0].Text);
    }

    [Fact]
    public void The_points_that_are_left_out_are_counted_over_all_curves()
    {
        const string Liquid = "table --rho 1e5,1e6 --temperature 1e6:1e8:5 --composition c12";
        int zeros = _sandbox.Run($"{Liquid} --columns solid_fraction").Numbers("solid_fraction").Count(x => x == 0);

        Outcome run = _sandbox.TryPlot($"{Liquid} --plot-y solid_fraction --plot-y-scale log");

        Assert.Contains($"leaves out {zeros} points", run.Succeeded().Error, StringComparison.Ordinal);
    }

    [Fact]
    public void Values_whose_axis_would_overflow_are_refused()
    {
        _sandbox.Write("star.txt", "q rho T\n1 1e7 5e7\n1.797e308 8e6 5e7\n");

        Outcome run = _sandbox.TryPlot("table --input @/star.txt --composition c12 --keep q");

        run.Failed(2, "'q' are too far apart");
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

    [Fact]
    public void A_flag_is_named_where_the_first_curve_has_left_the_panel()
    {
        Picture picture = _sandbox.Plot($"{Isochore} --by-term --plot-y-scale linear --plot-y-range 0,3");

        Assert.Contains("photons", picture.Texts);
    }

    [Fact]
    public void A_panel_that_is_solid_throughout_is_shaded_throughout()
    {
        Picture picture = _sandbox.Plot(
            "compare --model pc2000 --model pc2010 --composition c12 --rho 1e3,1e9 --temperature 1e6:1e7:9"
        );

        Assert.Empty(picture.BandsIn(0));
        Assert.Equal(picture.Panels[1], Assert.Single(picture.BandsIn(1)));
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
    [InlineData("linear")]
    [InlineData("log")]
    public void A_curve_reaches_both_ends_of_a_chosen_range_of_x(string scale)
    {
        const string Coarse = "table --rho 1e4:1e8:5 --temperature 5e7 --composition c12 --plot-hide-flags";

        Picture picture = _sandbox.Plot($"{Coarse} --plot-y P --plot-x-range 2e5,5e6 --plot-y-scale {scale}");

        SKPoint[] curve = Assert.Single(picture.CurvesIn(0)).Points;
        Assert.Equal(picture.Panels[0].Left, curve[0].X, 0.01);
        Assert.Equal(picture.Panels[0].Right, curve[^1].X, 0.01);
    }

    [Theory]
    [InlineData("")]
    [InlineData("--plot-hide-flags")]
    public void A_pole_is_left_open_and_does_not_flatten_the_rest(string flags)
    {
        string helium = $"table --composition he4 --rho 1e8 --temperature 1e5:1e9:200 --plot-y grad_ad {flags}";

        Outcome run = _sandbox.TryPlot(helium);

        Assert.Contains("leaves out 1 unstable point", run.Succeeded().Error, StringComparison.Ordinal);
        Picture picture = _sandbox.LastPicture();
        Assert.InRange(picture.ReadY(0, picture.Panels[0].Bottom), 0, 0.3);

        Picture whole = _sandbox.Plot($"{helium} --plot-y-range -4,1");
        Assert.DoesNotContain(whole.CurvesIn(0), piece => RisesFromBelow(piece, whole));

        static bool RisesFromBelow(Trace piece, Picture picture) =>
            piece.Points.SkipLast(1).Any(point => picture.ReadY(0, point.Y) < -1);
    }

    [Theory]
    [InlineData("-0.4 -0.67 -2 2 0.67 0.4", 2)]
    [InlineData("1 2 1 3 2 3", 1)]
    public void A_pole_is_told_from_noise_by_its_shape(string values, int pieces)
    {
        IEnumerable<string> rows = values.Split(' ').Select((value, row) => $"{value} {row + 1}e6 5e7\n");
        _sandbox.Write("star.txt", $"q rho T\n{string.Concat(rows)}");

        Picture picture = _sandbox.Plot("table --input @/star.txt --composition c12 --keep q --plot-y q");

        Assert.Equal(pieces, picture.CurvesIn(0).Length);
    }

    [Fact]
    public void The_solid_fraction_is_linear_from_0_to_1()
    {
        Picture picture = _sandbox.Plot($"table {CarbonOxygen} --rho 1e7 --entropy 2e7:4e7:80 --plot-y solid_fraction");

        Assert.Equal(-0.05, picture.ReadY(0, picture.Panels[0].Bottom), 3);
        Assert.Equal(1.05, picture.ReadY(0, picture.Panels[0].Top), 3);
    }

    [Theory]
    [InlineData("compare --vary phase.gamma=150,160,170,180 --temperature 5e7")]
    [InlineData("table --temperature 5e7,5.1e7,5.2e7,5.3e7")]
    public void Curves_that_coincide_narrow_from_one_to_the_next(string command)
    {
        Picture picture = _sandbox.Plot($"{command} --rho 1e6:1e8:9 --composition c12 --plot-y P --plot-hide-flags");

        float[] widths = [.. picture.CurvesIn(0).Select(curve => curve.Width)];
        Assert.Equal(4, widths.Length);
        Assert.All(widths.Zip(widths.Skip(1)), pair => Assert.True(pair.First > pair.Second + 1));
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

    private static double Temperature(Picture picture, float x) => picture.ReadLogX(x, ("10⁶", 1e6), ("10⁹", 1e9));
}
