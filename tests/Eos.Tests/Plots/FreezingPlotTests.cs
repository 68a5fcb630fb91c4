using SkiaSharp;

namespace Eos.Tests.Plots;

/// <summary>What a reader takes from a plot of first solids, or of melting in a star, is what its table says.</summary>
public sealed class FreezingPlotTests : IDisposable
{
    private const string Mixture = "freeze --model stellar2026 --composition c12=0.3,o16=0.69999,mg24=1e-5";

    // The densities do not fall with the mass, so that sorting by them would show.
    private const string Star = "mass rho c12 o16\n0.1 1e7 0.3 0.7\n0.2 2e7 0.4 0.6\n0.5 1e6 0.5 0.5\n";

    private readonly Sandbox _sandbox = new();

    public void Dispose() => _sandbox.Dispose();

    [Fact]
    public void Freezing_shows_the_temperature_the_contrast_above_its_zero_and_the_main_species()
    {
        const string Command = $"{Mixture} --rho 1e7,1e6,3e6";
        Outcome table = _sandbox.Run(Command);
        double[] Rising(string column) => [.. table.Numbers(column)[1..], table.Numbers(column)[0]];

        Picture picture = _sandbox.Plot(Command);

        AssertCurve(Rising("T"), picture, panel: 0, unit: 1e6);
        AssertCurve(Rising("density_contrast"), picture, panel: 1, unit: 1e-4);
        AssertCurve(Rising("solid.c12"), picture, panel: 2, curve: 0);
        AssertCurve(Rising("solid.o16"), picture, panel: 2, curve: 1);
        Assert.Equal(2, picture.CurvesIn(2).Length);
        Assert.Contains("mass fraction in the solid", picture.Texts);

        Trace zero = picture.Traces.Single(trace =>
            trace is { Colour: "#555", Points: [SKPoint start, _] } && start.X == picture.Panels[1].Left
        );
        Assert.Equal(0, picture.ReadY(1, zero.Points[0].Y), 1e-3);
        Assert.Empty(picture.Faults());
    }

    [Fact]
    public void The_axis_of_the_solid_says_when_it_is_by_number() =>
        Assert.Contains(
            "number fraction in the solid",
            _sandbox.Plot($"{Mixture} --rho 1e6,1e7 --solid-by number --plot-y solid").Texts
        );

    [Theory]
    [InlineData("freeze")]
    [InlineData("table --temperature 1e8")]
    public void The_title_says_that_its_fractions_are_by_mass(string command)
    {
        Picture picture = _sandbox.Plot($"{command} --composition c12=0.5,o16=0.5 --number-fractions --rho 1e6,1e7");

        Assert.Contains("0.571 ¹⁶O + 0.429 ¹²C by mass", picture.Texts[0], StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("freeze", "--plot-x mass")]
    [InlineData("freeze", "--keep mass")]
    [InlineData("melt", "--plot-x mass")]
    public void A_star_is_drawn_against_its_mass_in_the_order_of_its_zones(string verb, string flags)
    {
        _sandbox.Write("star.txt", Star);
        string command = $"{verb} --model stellar2026 --input @/star.txt";

        Picture picture = _sandbox.Plot($"{command} {flags} --plot-x-range 0,1");

        AssertCurve(_sandbox.Run(command).Numbers("T"), picture, panel: 0, unit: 1e6);
        SKRect panel = picture.Panels[0];
        IEnumerable<double> masses = picture
            .CurvesIn(0)[0]
            .Points.Select(point => Math.Round((point.X - panel.Left) / panel.Width, 3));
        Assert.Equal([0.1, 0.2, 0.5], masses);
        Assert.Contains(picture.Texts, text => text.Contains("star.txt, stellar2026", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("")]
    [InlineData("--plot-hide-flags")]
    public void Flagged_iron_crystals_do_not_flatten_the_contrast_of_the_core(string flags)
    {
        _sandbox.Write(
            "star.txt",
            "zone rho he4 c12 o16 fe56\n1 1e5 0.998 0 0 0.002\n2 1e6 0 0.5 0.5 0\n3 1e7 0 0.3 0.7 0\n"
        );
        const string Command = "freeze --model stellar2026 --input @/star.txt --keep zone";
        double[] contrasts = _sandbox.Run(Command).Numbers("density_contrast");
        Assert.True(contrasts[0] > 100 * contrasts[1..].Max());

        Outcome run = _sandbox.TryPlot($"{Command} {flags}").Succeeded();

        Picture picture = _sandbox.LastPicture();
        Assert.Equal(contrasts[2] / 1e-4, picture.ReadY(1, picture.CurvesIn(1)[^1].Points[^1].Y), 1e-3);
        Assert.Contains("leaves out 1 flagged point", run.Error, StringComparison.Ordinal);
        Assert.Contains("flagged, and beyond the axis", picture.Texts);
        Picture whole = _sandbox.Plot($"{Command} --plot-y density_contrast --plot-y-range -1,1");
        Assert.DoesNotContain("flagged, and beyond the axis", whole.Texts);
    }

    [Fact]
    public void A_range_for_the_default_panels_is_answered_with_them_and_with_the_way_to_choose_one() =>
        _sandbox
            .TryPlot($"{Mixture} --rho 1e6,1e7 --plot-y-range 0,1")
            .Failed(2, "this plot has 'T,density_contrast,solid'; name one quantity in --plot-y");

    [Fact]
    public void A_refused_zone_leaves_a_gap()
    {
        _sandbox.Write("star.txt", $"{Star}oops -1 0.5 0.5\n0.6 5e5 0.5 0.5\n0.7 1e5 0.5 0.5\n");

        _sandbox.TryPlot("freeze --input @/star.txt --keep-going --plot-x mass --plot-y T");

        Assert.Equal([3, 2], _sandbox.LastPicture().CurvesIn(0).Select(piece => piece.Points.Length));
    }

    [Fact]
    public void At_one_density_the_axis_is_the_varied_number_and_each_main_species_has_a_panel()
    {
        const string Varied = $"{Mixture} --rho 1e7 --vary ocp-anharmonic.scale=0.9,1,1.1";

        Picture picture = _sandbox.Plot(Varied);

        Assert.Contains("ocp-anharmonic.scale", picture.Texts);
        Assert.Equal(4, picture.Panels.Length);
        AssertCurve(_sandbox.Run(Varied).Numbers("solid.o16"), picture, panel: 3);
    }

    [Theory]
    [InlineData("freeze")]
    [InlineData("melt")]
    [InlineData("table")]
    public void A_kept_column_with_the_name_of_a_result_is_drawn_by_its_name_in_the_table(string verb)
    {
        _sandbox.Write("z.csv", "rho,T,c12\n1e6,2e7,1\n2e6,3e7,1\n3e6,5e7,1\n");

        Picture picture = _sandbox.Plot($"{verb} --input @/z.csv --keep T --plot-y input.T");

        AssertCurve([2e7, 3e7, 5e7], picture, panel: 0, unit: 1e7);
        Assert.Contains(picture.Texts, text => text.StartsWith("input.T", StringComparison.Ordinal));
    }

    [Fact]
    public void An_unknown_column_is_answered_with_the_kept_ones_too()
    {
        _sandbox.Write("star.txt", Star);

        Outcome run = _sandbox.TryPlot("freeze --input @/star.txt --keep mass --plot-x mas");

        Assert.Contains("did you mean 'mass'", run.Error, StringComparison.OrdinalIgnoreCase);
    }

    private static void AssertCurve(double[] expected, Picture picture, int panel, int curve = 0, double unit = 1)
    {
        IEnumerable<double> drawn = picture
            .CurvesIn(panel)[curve]
            .Points.Select(point => picture.ReadY(panel, point.Y));
        Assert.Equal(expected.Select(value => value / unit), drawn, (one, other) => Math.Abs(one - other) < 1e-4);
    }
}
