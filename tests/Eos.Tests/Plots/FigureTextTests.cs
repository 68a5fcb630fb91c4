using System.Text;
using System.Xml.Linq;
using static Eos.Tests.Plots.Plotter;

namespace Eos.Tests.Plots;

/// <summary>A figure's text is all there, once, as it was typed, and can be read.</summary>
public sealed class FigureTextTests : IDisposable
{
    private const int AwkwardCount = 120;
    private const string Isochore = $"table --rho 1e6 --temperature 1e6:1e9:20 {CarbonOxygen}";

    private readonly Sandbox _sandbox = new();

    public void Dispose() => _sandbox.Dispose();

    [Fact]
    public void No_text_of_an_awkward_figure_overlaps_or_leaves_the_page()
    {
        List<string> faults = [];
        for (int seed = 0; seed < AwkwardCount; seed++)
        {
            var picture = Picture.Of(new AwkwardFigures(seed).Make());
            faults.AddRange(picture.Faults().Select(fault => $"seed {seed}: {fault}"));
            Assert.True(picture.TicksLeftOf(0).Length >= 1, $"seed {seed}: an axis has no labels");
        }

        Assert.True(faults.Count == 0, string.Join('\n', faults));
    }

    [Theory]
    [InlineData("translate(10 20)", "leaves the page")]
    [InlineData("translate(300 200)", "touches a panel")]
    [InlineData("translate(350 468)", "overlaps 'T [K]'")]
    public void The_search_for_faults_finds_a_misplaced_title(string place, string fault)
    {
        Picture picture = _sandbox.Plot(Isochore);
        Assert.Empty(picture.Faults());

        XElement title = picture.Svg.Elements().First(each => each.Name.LocalName == "text");
        title.SetAttributeValue("transform", place);

        var spoilt = new Picture(Encoding.UTF8.GetBytes(picture.Svg.ToString()));
        Assert.Contains(spoilt.Faults(), found => found.EndsWith(fault, StringComparison.Ordinal));
    }

    [Fact]
    public void Everything_is_painted_once()
    {
        Picture picture = _sandbox.Plot(Isochore);

        Assert.Equal(picture.Labels.Distinct(), picture.Labels);
        Assert.Single(picture.Frames);
    }

    [Fact]
    public void A_character_that_the_font_lacks_is_spelt_out_with_a_warning()
    {
        string error = _sandbox.TryPlot($"{Isochore} --plot-title 'a 星'").Succeeded().Error;

        Assert.Contains("the font lacks '星'", error, StringComparison.Ordinal);
        Assert.Contains("a [U+661F], ρ = 10⁶ g cm⁻³", _sandbox.LastPicture().Texts);
    }

    [Fact]
    public void A_users_text_is_no_markup()
    {
        const string Title = "</text><b>&amp; $x_1^2$";
        _sandbox.Write("my_a.yaml", "extends: pc2000");

        Picture picture = _sandbox.Plot(
            "compare --model @/my_a.yaml --model pc2010 --composition c12 --rho 1e5:1e7:9 --temperature 1e6:1e8:9 "
                + $"--plot-title '{Title}'"
        );

        Assert.Contains(Title, picture.Texts);
        Assert.Contains(picture.Texts, text => text.Contains("in c V", StringComparison.Ordinal));
        Assert.Contains(picture.Texts, text => text.Contains("my_a", StringComparison.Ordinal));
    }

    [Fact]
    public void An_empty_title_is_none()
    {
        Picture picture = _sandbox.Plot($"{Isochore} --plot-title ''");

        Assert.DoesNotContain(picture.Labels, label => label.Ink.Bottom < picture.Panels[0].Top);
        Assert.Empty(picture.Faults());
    }

    [Fact]
    public void A_title_that_would_fill_pages_is_refused() =>
        _sandbox.TryPlot($"{Isochore} --plot-title {new string('W', 10_000)}").Failed(2, "several pages");

    [Fact]
    public void A_PDF_is_one_page_of_vectors_with_its_font_and_provenance()
    {
        Picture picture = _sandbox.Plot($"{Isochore} --plot @/plot.pdf");

        string pdf = Encoding.Latin1.GetString(File.ReadAllBytes(_sandbox["plot.pdf"]));
        string size = $"/MediaBox [0 0 {Points(picture.Page.Width)} {Points(picture.Page.Height)}]";
        string[] expected = ["%PDF-", "/Count 1", size, "/FontFile2", "Inter-Regular", "/ToUnicode", "/Subject"];
        Assert.All(expected, part => Assert.Contains(part, pdf, StringComparison.Ordinal));
        Assert.DoesNotContain("/Subtype /Image", pdf, StringComparison.Ordinal);

        static int Points(float pixels) => (int)Math.Round(0.75 * pixels, MidpointRounding.AwayFromZero);
    }

    [Fact]
    public void The_title_names_the_most_abundant_species()
    {
        const string Mixture = "h1=1e-5,he4=1e-4,n14=2e-5,ne20=0.00027,ne22=0.0196,c12=0.38,o16=0.6";

        Picture picture = _sandbox.Plot($"table --rho 1e6 --temperature 1e7:1e8:5 --composition {Mixture}");

        Assert.StartsWith("pc2010, 0.6 ¹⁶O + 0.38 ¹²C + 0.0196 ²²Ne + ", picture.Texts[0], StringComparison.Ordinal);
        Assert.Contains("10⁻⁴ of ⁴He + …", picture.Texts[0], StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("table --set radiation=on", "pc2010 with radiation=on, ¹²C")]
    [InlineData("compare --model pc2000 --model pc2010 --set radiation=on", "pc2010, each with radiation=on, ¹²C")]
    [InlineData("compare --vary ocp-liquid.fit=caillol,cp1998", "pc2010 with ocp-liquid.fit=caillol and cp1998")]
    [InlineData("compare --vary phase.gamma=150,160,170,180", "pc2010 with 4 values of phase.gamma")]
    [InlineData("compare --vary radiation=off,on --plot-kind map", "pc2010 with radiation=on against off")]
    public void The_title_names_a_models_edits(string command, string title)
    {
        Picture picture = _sandbox.Plot($"{command} --rho 1e5:1e6:2 --temperature 1e7:1e8:5 --composition c12");

        Assert.Contains(title, picture.Texts[0], StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("", "pc2010,")]
    [InlineData("--set radiation=on", "edited pc2010,")]
    public void A_model_from_a_result_does_not_pass_for_the_one_that_was_edited(string edit, string title)
    {
        _sandbox.Run($"{Isochore} {edit} -o @/result.csv").Succeeded();

        Assert.StartsWith(title, _sandbox.Plot("table --model @/result.csv").Texts[0], StringComparison.Ordinal);
    }

    [Fact]
    public void The_signs_that_the_manual_names_are_drawn_as_it_says()
    {
        string error = _sandbox.TryPlot($"{Isochore} --plot-title '☉⊙ ∇≲⟨⟩'").Succeeded().Error;

        Assert.StartsWith("ʘʘ ", _sandbox.LastPicture().Texts[0], StringComparison.Ordinal);
        Assert.All("∇≲⟨⟩", sign => Assert.Contains($"the font lacks '{sign}'", error, StringComparison.Ordinal));
    }
}
