using Eos.Equilibrium;
using Eos.Models;
using Eos.Plots;
using Eos.Points;
using Eos.Tables;
using SkiaSharp;

namespace Eos.Tests.Plots;

/// <summary>Values from elsewhere stand on a phase diagram where their numbers say.</summary>
public sealed class PhaseDiagramMarkTests : IDisposable
{
    private const string Diagram = "command: phase-diagram\nspecies: [c12, o16]\nrho: 1e7\nx: [0.2, 0.5, 0.8]";

    private readonly Sandbox _sandbox = new();

    public void Dispose() => _sandbox.Dispose();

    [Fact]
    public void Marks_stand_at_their_fractions_and_temperature_and_the_axis_makes_room()
    {
        Run("marks: { label: a_b <&>, points: [{ x_liquid: 0.3, x_solid: 0.45, T: 9e6 }] }").Succeeded();

        Picture picture = _sandbox.LastPicture();
        SKPoint liquid = Centre(picture, "ellipse", "cx", "cy", half: 0);
        SKPoint solid = Centre(picture, "rect", "x", "y", half: 0.5f);
        SKRect panel = picture.Panels[0];
        Assert.Equal(0.3, (liquid.X - panel.Left) / panel.Width, 1e-3);
        Assert.Equal(0.45, (solid.X - panel.Left) / panel.Width, 1e-3);
        Assert.Equal(9, picture.ReadY(0, liquid.Y), 1e-3);
        Assert.Equal(liquid.Y, solid.Y, 0.01);
        Assert.Contains("a_b <&>: liquid", picture.Texts);
        Assert.Contains("a_b <&>: solid", picture.Texts);
    }

    [Theory]
    [InlineData("T")]
    [InlineData("Gamma")]
    public void A_mark_with_the_numbers_of_a_row_lies_on_the_liquidus(string y)
    {
        // Unlike Z/A, so that a fraction by mass in place of one by number would show.
        Species[] pair = [Nuclides.Parse("c12"), Nuclides.Parse("ne22")];
        ResultTable table = PhaseDiagram.Of([Model.Load("pc2010")], pair, 1e7, Axis.Of("x", 0.69, 0.7, 0.71));
        MarkPoint point =
            y == "T"
                ? new() { LiquidFraction = 0.7, Gamma = table["Gamma"][1] }
                : new() { LiquidFraction = 0.7, Temperature = table["T"][1] };

        var picture = Picture.Of(
            Figure.Of(table, new() { Y = y, Marks = [new() { Label = "own", Points = [point] }] })
        );

        SKPoint mark = Centre(picture, "ellipse", "cx", "cy", half: 0);
        Assert.InRange(SKPoint.Distance(mark, picture.CurvesIn(0)[0].Points[1]), 0, 0.05);
    }

    [Theory]
    [InlineData("{ x_liquid: 1.2, T: 5e6 }", "'x_liquid' is a number fraction, from 0 to 1; found 1.2")]
    [InlineData("{ x_solid: -0.1, T: 5e6 }", "'x_solid' is a number fraction")]
    [InlineData("{ x_liquid: nan, T: 5e6 }", "nan")]
    [InlineData("{ x_liquid: 0.2, Gamma: 0 }", "'Gamma' must be positive")]
    [InlineData("{ x_liquid: 0.2 }", "point 2 of 'paper': it needs 'T' or 'Gamma'")]
    [InlineData("{ T: 5e6 }", "it needs 'x_liquid', 'x_solid' or both")]
    [InlineData("{ x_liquid: 0.2, T: 5e6, Gamma: 200 }", "give only one")]
    [InlineData("{ x_solid: 0.2, Gamma: 200 }", "'Gamma' is the liquid's")]
    [InlineData("{ x: 0.2, T: 5e6 }", "'x_liquid'")]
    [InlineData("{ x_liquid: half, T: 5e6 }", "expected a number")]
    [InlineData("[0.2, 5e6]", "expected keys with values")]
    public void A_bad_point_is_named_by_its_line(string point, string message)
    {
        Outcome run = Run(
            $"marks:\n    label: paper\n    points:\n      - {{ x_liquid: 0.5, T: 5e6 }}\n      - {point}"
        );

        Assert.Contains("study.yaml:11:", run.Error, StringComparison.Ordinal);
        Assert.Contains(message, run.Error, StringComparison.OrdinalIgnoreCase);
        Assert.False(File.Exists(_sandbox["plot.svg"]));
    }

    [Theory]
    [InlineData("marks: { points: [{ x_liquid: 0.5, T: 5e6 }] }", "marks need the key 'label'")]
    [InlineData("marks: { label: a }", "marks need the key 'points'")]
    [InlineData("marks: { label: a, points: [] }", "expected at least one point")]
    [InlineData("y: x_solid\n  marks: { label: a, points: { x_liquid: 0.5, T: 5e6 } }", "a panel of T or Gamma")]
    [InlineData("x-range: [0.4, 1]\n  marks: { label: a, points: { x_liquid: 0.1, T: 5e6 } }", "leave out 1 mark")]
    public void Marks_that_cannot_be_drawn_are_not_passed_over(string keys, string message) =>
        Assert.Contains(message, Run(keys).Error, StringComparison.Ordinal);

    [Theory]
    [InlineData("command: melt\ncomposition: c12\nrho: [1e6, 1e7]")]
    [InlineData("composition: c12\nrho: [1e6, 1e7]\ntemperature: 1e7")]
    public void Other_plots_refuse_marks(string study)
    {
        Outcome run = Run("marks: { label: a, points: { x_liquid: 0.5, T: 5e6 } }", study);

        Assert.Contains("marks are drawn on a phase diagram of two species", run.Error, StringComparison.Ordinal);
    }

    /// <summary>The middle of the only such element of the SVG inside the panel.</summary>
    private static SKPoint Centre(Picture picture, string element, string x, string y, float half)
    {
        IEnumerable<SKPoint> centres =
            from each in picture.Svg.Descendants()
            where each.Name.LocalName == element && each.Attribute(x) is not null
            let size = (float?)each.Attribute("width") ?? 0
            select new SKPoint((float)each.Attribute(x)! + half * size, (float)each.Attribute(y)! + half * size);
        return centres.Where(picture.Panels[0].Contains).Distinct().Single();
    }

    private Outcome Run(string keys, string study = Diagram)
    {
        _sandbox.Write("study.yaml", $"{study}\nplots:\n  file: plot.svg\n  {keys}\n");
        return _sandbox.Run("run @/study.yaml --output-dir @/");
    }
}
