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
        Assert.DoesNotContain(picture.CurvesIn(0), piece => piece.Colour == "black");
        Assert.Contains("x_liquid,x_solid,T,Gamma", File.ReadAllLines(_sandbox["diagram.csv"]));
    }
}
