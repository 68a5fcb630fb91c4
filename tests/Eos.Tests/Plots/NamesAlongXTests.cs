using SkiaSharp;

namespace Eos.Tests.Plots;

/// <summary>Models that no number orders stand side by side, each above its name.</summary>
public sealed class NamesAlongXTests : IDisposable
{
    private const string Matter = "--model stellar2026 --composition c12=0.49,o16=0.49,fe56=0.02";
    private const string Bounds = "--vary crystal-mixing.max-ratio=2,5,off";

    private readonly Sandbox _sandbox = new();

    public void Dispose() => _sandbox.Dispose();

    [Theory]
    [InlineData("freeze")]
    [InlineData("melt")]
    public void At_one_density_each_value_has_its_point_above_its_name(string verb)
    {
        string command = $"{verb} {Matter} {Bounds} --rho 1e7";
        double[] temperatures = _sandbox.Run(command).Numbers("T");

        Picture picture = _sandbox.Plot($"{command} --plot-y T --plot-y-range 1e6,9e6 --plot-hide-flags");

        string[] names = ["2", "5", "off"];
        Label[] below = [.. picture.Labels.Where(label => label.Anchor.Y > picture.Panels[0].Bottom + 1)];
        SKPoint[] dots = DotsIn(picture);
        Assert.Equal(names.Length, dots.Length);
        foreach ((string name, SKPoint dot, double temperature) in names.Zip(dots, temperatures))
        {
            Assert.Equal(below.Single(label => label.Text == name).Anchor.X, dot.X, 0.01);
            Assert.Equal(temperature / 1e6, picture.ReadY(0, dot.Y), 1e-3);
        }

        Assert.Contains("crystal-mixing.max-ratio", picture.Texts);
        Assert.Empty(picture.CurvesIn(0));
    }

    [Theory]
    [InlineData($"freeze {Matter} {Bounds} --rho 1e6,1e7 --plot-x max-ratio --plot-y T", "off")]
    [InlineData($"compare {Matter} {Bounds} --rho 1e7 --temperature 1e6", "off")]
    [InlineData("melt --model pc2010 --model skye2021 --composition c12 --rho 1e7", "model")]
    [InlineData(
        $"melt {Matter} --rho 1e7 --vary crystal-mixing.fit=pc2013,ogata1993 "
            + "--vary ocp-crystal.phonons=bpy2001,classical",
        "model"
    )]
    public void The_names_are_readable(string command, string text)
    {
        Picture picture = _sandbox.Plot(command);

        Assert.Contains(text, picture.Texts);
        Assert.Empty(picture.Faults());
    }

    [Fact]
    public void Names_have_no_range()
    {
        Outcome run = _sandbox.TryPlot($"melt {Matter} {Bounds} --rho 1e7 --plot-x-range 1,2").Succeeded();

        Assert.Contains("has no use for 'x-range'", run.Error, StringComparison.Ordinal);
    }

    private static SKPoint[] DotsIn(Picture picture) =>
        [
            .. picture
                .Svg.Descendants()
                .Where(element => element.Name.LocalName is "ellipse" or "circle")
                .Select(dot => new SKPoint((float)dot.Attribute("cx")!, (float)dot.Attribute("cy")!))
                .Distinct(),
        ];
}
