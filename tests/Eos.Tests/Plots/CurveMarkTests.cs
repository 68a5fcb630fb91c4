using SkiaSharp;
using static Eos.Tests.Plots.Plotter;

namespace Eos.Tests.Plots;

/// <summary>Curves show their phases, jumps, poles and flags, and none hides another.</summary>
public sealed class CurveMarkTests : IDisposable
{
    private readonly Sandbox _sandbox = new();

    public void Dispose() => _sandbox.Dispose();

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

    private static double Temperature(Picture picture, float x) => picture.ReadLogX(x, ("10⁶", 1e6), ("10⁹", 1e9));
}
