using SkiaSharp;
using static Eos.Tests.Plots.Plotter;

namespace Eos.Tests.Plots;

/// <summary>The axes of curves have the right scale and range, and say what they leave out.</summary>
public sealed class CurveAxisTests : IDisposable
{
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

    [Fact]
    public void The_solid_fraction_is_linear_from_0_to_1()
    {
        Picture picture = _sandbox.Plot($"table {CarbonOxygen} --rho 1e7 --entropy 2e7:4e7:80 --plot-y solid_fraction");

        Assert.Equal(-0.05, picture.ReadY(0, picture.Panels[0].Bottom), 3);
        Assert.Equal(1.05, picture.ReadY(0, picture.Panels[0].Top), 3);
    }
}
