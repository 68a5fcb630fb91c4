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
