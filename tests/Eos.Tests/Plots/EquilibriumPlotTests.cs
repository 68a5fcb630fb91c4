using SkiaSharp;

namespace Eos.Tests.Plots;

/// <summary>What a reader takes from a phase diagram or a melting curve is what its table says.</summary>
public sealed class EquilibriumPlotTests : IDisposable
{
    private const string OxygenIron = "phase-diagram --species o16,fe56 --rho 1e7";

    private readonly Sandbox _sandbox = new();

    public void Dispose() => _sandbox.Dispose();

    [Fact]
    public void A_phase_diagram_shows_flags_that_its_file_does_not_have()
    {
        const string Continued = $"{OxygenIron} --model skye2021 --x 0.2,0.3,0.4";

        Picture picture = _sandbox.Plot($"{Continued} -o @/diagram.csv");

        Assert.Contains("continued", picture.Texts);
        Assert.DoesNotContain("continued", _sandbox.Plot($"{Continued} --plot-hide-flags").Texts);
        Assert.DoesNotContain(picture.CurvesIn(0), piece => piece.Colour == "black");
        Assert.Contains("x_liquid,x_solid,T,Gamma", File.ReadAllLines(_sandbox["diagram.csv"]));
    }

    [Fact]
    public void The_solidus_does_not_cross_a_miscibility_gap()
    {
        Picture picture = _sandbox.Plot($"{OxygenIron} --model skye2021 --x 0.05,0.06,0.07,0.08,0.09,0.1");

        // Each dot of a dotted line is a filled area.
        SKRect panel = picture.Panels[0];
        IEnumerable<SKPoint> dots = picture.Traces.Where(trace => trace.Width == 0).SelectMany(trace => trace.Points);
        float[] fractions = [.. dots.Select(dot => (dot.X - panel.Left) / panel.Width)];
        Assert.Contains(fractions, fraction => fraction is > 0.3f and < 0.33f);
        Assert.DoesNotContain(fractions, fraction => fraction is > 0.34f and < 0.99f);
    }

    [Fact]
    public void The_contrast_of_two_species_is_drawn_against_the_liquid_and_broken_at_the_eutectic()
    {
        const string Neon = "phase-diagram --model stellar2026 --species c12,ne22 --rho 1e7 --x 0.3:0.38:9:linear";
        double[] contrasts = _sandbox.Run($"{Neon} --columns density_contrast").Numbers("density_contrast");

        // At x = 0.33 the first solid is another at equal pressure, so that row has no contrast.
        Assert.Equal(double.NaN, contrasts[3]);
        contrasts = [.. contrasts[..3], .. contrasts[4..]];

        Picture picture = _sandbox.Plot($"{Neon} --plot-y density_contrast --plot-y-range=-0.02,0.06");

        Trace[] pieces = picture.CurvesIn(0);
        Assert.Equal(2, pieces.Length);
        SKPoint[] points = [.. pieces.SelectMany(piece => piece.Points)];
        Assert.Equal(0.3, (points[0].X - picture.Panels[0].Left) / picture.Panels[0].Width, 1e-4);
        Assert.Equal(contrasts, points.Select(point => picture.ReadY(0, point.Y)), (a, b) => Math.Abs(a - b) < 1e-5);
    }

    [Fact]
    public void The_floating_line_of_a_computed_strip_lies_between_a_crystal_that_floats_and_one_that_sinks()
    {
        const string Strip =
            "phase-diagram --model stellar2026 --species c12,o16,ne22 --rho 1e7 --x 0.5,0.6 --y 0.02,0.03";
        Assert.Equal([-1, 1, -1, 1], _sandbox.Run(Strip).Numbers("density_contrast").Select(Math.Sign));

        Outcome run = _sandbox.TryPlot(
            $"{Strip} --plot-y density_contrast --plot-colour-scale linear --plot-colour-range -1,1 --plot @/plot.pdf"
        );

        Assert.Contains("with --y 0.02:0.03:21:linear", run.Succeeded().Error, StringComparison.Ordinal);
        Picture drawn = _sandbox.LastPicture();
        var picture = new TrianglePicture(drawn, png: []) { View = (new(0.5, 0.02), new(0.6, 0.03)) };
        Place[] line = Assert.Single(picture.FloatingLines);
        Assert.Equal(0.01, line[^1].Y - line[0].Y, 1e-6);
        Assert.Equal("−1.0", drawn.TicksOfBar()[0].Text);
        Assert.StartsWith("%PDF", File.ReadAllText(_sandbox["plot.pdf"]), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("cv", "cv")]
    [InlineData("flags", "flags")]
    [InlineData("[P, cv]", "P")]
    [InlineData("[T, cv]", "cv")]
    public void A_study_whose_y_is_no_column_of_the_diagram_gets_the_usual_picture(string y, string unknown)
    {
        Picture usual = _sandbox.Plot("phase-diagram --species c12,o16 --rho 1e7 --x 0.3,0.5 --plot-y-range 4e6,6e6");
        _sandbox.Write(
            "study.yaml",
            "command: phase-diagram\nspecies: [c12, o16]\nrho: 1e7\nx: [0.3, 0.5]\n"
                + $"plots: {{ file: '{_sandbox["study.svg"]}', y: {y}, y-range: [4e6, 6e6] }}\n"
        );

        Outcome run = _sandbox.Run("run @/study.yaml").Succeeded();

        Assert.Contains($"leaves out of 'y' the unknown column '{unknown}'", run.Error, StringComparison.Ordinal);
        Assert.Equal(usual.Texts, new Picture(File.ReadAllBytes(_sandbox["study.svg"])).Texts);
    }

    [Fact]
    public void A_jump_to_the_last_point_is_left_open()
    {
        Picture picture = _sandbox.Plot($"{OxygenIron} --x 0.98,0.99,1");

        SKPoint[] liquidus = Assert.Single(picture.CurvesIn(0)).Points;
        Assert.Equal(liquidus[0].Y, liquidus[^1].Y, 1.0);
    }

    [Theory]
    [InlineData("")]
    [InlineData("--x 0,0.3,1")]
    public void A_liquidus_without_a_jump_is_one_line(string flags)
    {
        Picture picture = _sandbox.Plot($"phase-diagram --species c12,o16 --rho 3e6 {flags}");

        SKPoint[] liquidus = Assert.Single(picture.CurvesIn(0)).Points;
        Assert.Equal(picture.Panels[0].Width, liquidus[^1].X - liquidus[0].X, 0.01);
    }
}
