using System.Globalization;
using Eos.Models;
using Eos.Plots;
using Eos.Points;
using Eos.Tables;
using SkiaSharp;
using static Eos.Tests.Plots.Plotter;

namespace Eos.Tests.Plots;

/// <summary>What a reader takes from a map is what its table says.</summary>
public sealed class MapTests : IDisposable
{
    private const string Wide = $"table --rho 1e-2:1e10:25 --temperature 1e4:1e10:25 {CarbonOxygen}";
    private const string Dense = "table --rho 1e4:1e8:9 --temperature 1e5:1e8:10 --composition c12";

    private readonly Sandbox _sandbox = new();

    public void Dispose() => _sandbox.Dispose();

    [Fact]
    public void The_colours_span_the_unflagged_values()
    {
        Outcome table = _sandbox.Run(Wide);
        double[] all = table.Numbers("grad_ad");
        double[] unflagged = [.. all.Where((_, row) => table.Cells("flags")[row] == "")];
        Assert.True(all.Where(double.IsFinite).Max() > 2 * unflagged.Max());

        (double low, double high) = EndsOfBar(_sandbox.Plot($"{Wide} --plot-y grad_ad"));

        Near.Relative(unflagged.Min(), low, 1e-4);
        Near.Relative(unflagged.Max(), high, 1e-4);
    }

    [Fact]
    public void The_default_map_shows_the_Debye_region()
    {
        Label[] ticks = _sandbox.Plot(Wide).TicksOfBar();

        Assert.Equal(["10²", "10³", "10⁴", "10⁵", "10⁶", "10⁷"], ticks.Select(tick => tick.Text));
    }

    [Theory]
    [InlineData("--plot-colour-scale linear --plot-colour-range 0.1,0.5")]
    [InlineData("--plot-y-scale linear --plot-y-range 0.1,0.5")]
    public void A_cell_has_the_colour_of_its_value_on_the_bar(string flags)
    {
        double value = _sandbox.Run("table --rho 1e6 --temperature 1e7 --composition c12").Numbers("grad_ad")[0];

        Picture picture = _sandbox.Plot($"{Dense} --plot-y grad_ad {flags} --plot @/plot.png");

        (double low, double high) = EndsOfBar(picture);
        Assert.Equal(0.1, low, 4);
        Assert.Equal(0.5, high, 4);
        SKRect bar = picture.Frames.Except(picture.Panels).Single();
        var onBar = new SKPoint(bar.MidX, bar.Bottom - bar.Height * (float)((value - low) / (high - low)));
        using var png = SKBitmap.Decode(_sandbox["plot.png"]);
        SKColor ColourAt(SKPoint place) => png.GetPixel((int)(2 * place.X), (int)(2 * place.Y));
        SKColor cell = ColourAt(PlaceOf(picture, 1e6, 1e7));
        Assert.InRange(cell.Red - ColourAt(onBar).Red, -4, 4);
        Assert.InRange(cell.Green - ColourAt(onBar).Green, -4, 4);
    }

    [Theory]
    [InlineData("rho T\n1e5 1e6\n1e6 1e7\n1e7 2e7\n")]
    [InlineData("rho T o16\n1e5 1e6 1\n1e6 1e7 1\n1e7 2e7 1\n")]
    [InlineData("rho T ash o16\n1e5 1e6 0.5 0.5\n1e6 1e7 0 0\n1e7 2e7 0 1\n")]
    public void A_track_passes_through_its_stars_zones(string star)
    {
        _sandbox.Write("star.txt", star);

        Picture picture = _sandbox.Plot($"{Dense} --plot-track @/star.txt");

        SKPoint[] expected = [PlaceOf(picture, 1e5, 1e6), PlaceOf(picture, 1e6, 1e7), PlaceOf(picture, 1e7, 2e7)];
        SKPoint[] track = picture.CurvesIn(0).Single(line => line.Colour == "black").Points;
        Assert.Equal(expected, track, (one, other) => SKPoint.Distance(one, other) < 0.01);
        Assert.Contains("star.txt", picture.Texts);
    }

    [Fact]
    public void A_track_that_cannot_be_drawn_says_why()
    {
        _sandbox.Write("sun.txt", "rho T\n1 1e6\n150 1.5e7\n");

        string outside = _sandbox.TryPlot($"{Dense} --plot-track @/sun.txt").Succeeded().Error;
        Outcome overCurves = _sandbox.TryPlot("table --input @/sun.txt --composition h1 --plot-track @/sun.txt");

        Assert.Contains("no point of the track 'sun.txt' is inside the map", outside, StringComparison.Ordinal);
        Assert.Contains("rho from 'rho'", outside, StringComparison.Ordinal);
        overCurves.Failed(2, "this plot is no map");
        _sandbox.Run($"{Dense} --plot-track @/sun.txt --plot @/a.png -o @/sun.txt").Failed(2, "sun.txt");
    }

    [Fact]
    public void The_melting_line_of_a_map_over_Gamma_runs_straight_up()
    {
        Picture picture = _sandbox.Plot("table --gamma 100:1000:41 --eta 1:3:9 --composition c12");

        SKRect map = picture.Panels[0];
        Trace line = picture.CurvesIn(0).Single(each => each.Colour != "white");
        Assert.All(line.Points, point =>
            Near.Relative(175, 100 * Math.Pow(10, (point.X - map.Left) / map.Width), 0.03)
        );
        Assert.Equal(9, line.Points.Length);
    }

    [Fact]
    public void A_flagged_region_thinner_than_the_lattice_of_marks_is_marked()
    {
        const string Fine = "table --rho 1e6:1e7:200 --temperature 1e7:2.45e8:200 --composition c12";
        Assert.InRange(_sandbox.Run(Fine).Cells("flags").Count(flags => flags == "photons"), 1, 10);

        Assert.Contains("photons", _sandbox.Plot(Fine).Texts);
    }

    [Fact]
    public void The_phases_of_a_map_are_named() =>
        Assert.Equal(
            ["liquid", "solid"],
            _sandbox.Plot($"{Dense} --plot-y phase").TicksOfBar().Select(tick => tick.Text)
        );

    [Fact]
    public void An_option_that_a_map_cannot_use_gets_a_warning() =>
        Assert.Contains(
            "a map has no use for 'x'",
            _sandbox.TryPlot($"{Dense} --plot-x P").Succeeded().Error,
            StringComparison.Ordinal
        );

    [Fact]
    public void Models_that_differ_only_where_flagged_are_coloured_by_that_difference()
    {
        const string Hot = "--rho 1e4:1e8:30 --temperature 1e6:1e10:30 --composition c12";

        Picture picture = _sandbox.Plot($"compare --vary ideal-electrons.positrons=false,true {Hot}");

        Assert.Contains("1", picture.TicksOfBar().Select(tick => tick.Text));
    }

    [Fact]
    public void A_map_of_zeros_has_no_log_scale()
    {
        const string Liquid = "table --rho 1e4:1e5:9 --temperature 1e7:1e8:9 --composition c12";

        _sandbox.TryPlot($"{Liquid} --plot-y solid_fraction --plot-colour-scale log").Failed(2, "is 0 throughout");
    }

    [Fact]
    public void The_melting_line_hides_no_mark()
    {
        Picture picture = _sandbox.Plot(Wide);

        int line = Array.IndexOf(picture.Traces, picture.CurvesIn(0)[^1]);
        Assert.InRange(line, 0, Array.FindIndex(picture.Traces, trace => trace.Width is > 1 and < 1.5f));
    }

    [Fact]
    public void A_track_may_come_from_a_pipe_and_serve_two_plots()
    {
        _sandbox.Write("star.txt", "rho T\n1e5 1e6\n1e6 1e7\n");

        _sandbox.Shell($"eos {Dense} --plot-track <(cat star.txt) --plot plot.png --plot plot.svg").Succeeded();

        Assert.Equal(2, _sandbox.LastPicture().CurvesIn(0).Single(line => line.Colour == "black").Points.Length);
    }

    [Fact]
    public void A_bad_track_is_not_left_with_advice_that_cannot_help()
    {
        _sandbox.Write("star.txt", "P T\n1e22 1e7\n");

        _sandbox.TryPlot($"{Dense} --plot-track @/star.txt").Failed(2, "density", "do not apply to a track");
    }

    [Fact]
    public void A_log_map_hatches_its_negative_cells_and_greys_its_zeros()
    {
        const string Log = $"{Dense} --plot-colour-scale log --plot-hide-flags --plot @/plot.png";

        Picture signed = _sandbox.Plot($"{Log} --plot-y F");
        Assert.Contains("negative", signed.Texts);
        Assert.Equal(2, ColoursAround(PlaceOf(signed, 1.2e4, 9e7)).Length);
        Assert.Single(ColoursAround(PlaceOf(signed, 1e7, 1e7)));

        Picture term = _sandbox.Plot($"{Log} --plot-y ocp-liquid.f");
        Assert.Contains("absent", term.Texts);
        Assert.DoesNotContain("negative", term.Texts);
        Assert.Equal(SKColor.Parse("#C8C8C8"), Assert.Single(ColoursAround(PlaceOf(term, 1e7, 2.15e5))));

        SKColor[] ColoursAround(SKPoint place)
        {
            using var png = SKBitmap.Decode(_sandbox["plot.png"]);
            IEnumerable<int> row = Enumerable.Range((int)(2 * place.X) - 8, 16);
            return [.. row.Select(x => png.GetPixel(x, (int)(2 * place.Y))).Distinct()];
        }
    }

    [Fact]
    public void A_sign_that_only_flagged_cells_have_is_shown_too()
    {
        _sandbox.TryPlot("table --composition he4 --rho 1e4:1e10:20 --temperature 1e4:1e8:20").Succeeded();

        Assert.Contains("negative", _sandbox.LastPicture().Texts);
    }

    [Fact]
    public void A_map_that_is_mostly_beyond_its_bar_points_to_the_colour_range()
    {
        const string Thin = "table --composition fe56 --rho 1e1:1e5:20 --temperature 1e5:1e8:20 --plot-y P";

        Assert.Contains("give it a colour-range", _sandbox.TryPlot(Thin).Succeeded().Error, StringComparison.Ordinal);
        _sandbox.Plot($"{Thin} --plot-colour-range 1e20,1e21");
    }

    [Theory]
    [InlineData("--plot-y-scale log --plot-colour-scale log", "only one of the two")]
    [InlineData("--plot-y-range 0,1 --plot-colour-scale log", "both positive")]
    public void The_keys_of_y_and_of_the_colours_must_agree(string flags, string cause) =>
        _sandbox.TryPlot($"{Dense} {flags}").Failed(2, cause);

    [Fact]
    public void Linear_ranges_make_a_map_with_linear_axes_and_even_cells()
    {
        var grid = new Grid(
            Axis.Parse("rho", "1e6:9e6:9:linear"),
            Axis.Parse("T", "1e7:9e7:9:linear"),
            Composition.Parse("c12")
        );
        ResultTable table = new Tabulation(Model.Load("pc2010"), grid).Run();

        var figure = Figure.Of(table, new() { Y = "T" });

        var picture = Picture.Of(figure);
        SKRect map = picture.Panels[0];
        using var bitmap = SKBitmap.Decode(figure.ToPng());
        SKColor ColourAt(double temperature)
        {
            double height = map.Bottom - (temperature - 1e7) / 8e7 * map.Height;
            return bitmap.GetPixel((int)(2 * map.MidX), (int)(2 * height));
        }

        Assert.Equal(5, picture.ReadY(0, map.MidY), 1e-3);
        Assert.Equal(ColourAt(1.55e7), ColourAt(2.45e7));
        Assert.NotEqual(ColourAt(2.45e7), ColourAt(2.55e7));
    }

    /// <summary>On the map of <see cref="Dense"/>.</summary>
    private static SKPoint PlaceOf(Picture picture, double density, double temperature)
    {
        SKRect map = picture.Panels[0];
        float across = (float)(Math.Log10(density) - 4) / 4;
        float up = (float)(Math.Log10(temperature) - 5) / 3;
        return new(map.Left + across * map.Width, map.Bottom - up * map.Height);
    }

    private static (double Low, double High) EndsOfBar(Picture picture)
    {
        Label[] ticks = picture.TicksOfBar();
        double first = double.Parse(ticks[0].Text, CultureInfo.InvariantCulture);
        double last = double.Parse(ticks[^1].Text, CultureInfo.InvariantCulture);
        double At(float y) =>
            double.Lerp(first, last, (y - ticks[0].Anchor.Y) / (ticks[^1].Anchor.Y - ticks[0].Anchor.Y));

        SKRect bar = picture.Frames.Except(picture.Panels).Single();
        return (At(bar.Bottom), At(bar.Top));
    }
}
