using Eos.Models;
using Eos.Plots;
using Eos.Points;
using Eos.Tables;

namespace Eos.Tests.Plots;

public sealed class SvgTextTests
{
    [Theory]
    [InlineData(0xFFFE)]
    [InlineData(0xFFFF)]
    [InlineData(0xD800)]
    [InlineData(0x0001)]
    public void Characters_that_XML_forbids_leave_a_picture_well_formed(int code)
    {
        string text = $"odd{(char)code}text";
        var grid = new Grid(Axis.Of("rho", 1e6), Axis.Of("T", 1e7, 1e8), Composition.Parse("c12"));
        ResultTable table = new Tabulation(Model.Load("pc2010").Named(text), grid).Run();

        var figure = Figure.Of(table, new() { XLabel = text });

        Assert.Contains(Picture.Of(figure).Texts, label => label.StartsWith("odd", StringComparison.Ordinal));
        Assert.Contains("odd", new Picture(figure.ToSvg(provenance: text)).Svg.Value, StringComparison.Ordinal);
    }
}
