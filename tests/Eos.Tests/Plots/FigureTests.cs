using System.Text;
using System.Xml.Linq;
using Eos.Comparisons;
using Eos.Equilibrium;
using Eos.Files;
using Eos.Models;
using Eos.Plots;
using Eos.Points;
using Eos.Tables;

namespace Eos.Tests.Plots;

/// <summary>Figures as a .NET program makes them.</summary>
public sealed class FigureTests : IDisposable
{
    private const string IsochoreFlags = "--rho 1e6 --temperature 1e6:1e8:12 --composition c12";

    private static readonly Model New = Model.Load("pc2010");
    private static readonly Model Old = Model.Load("pc2000");
    private static readonly Composition Carbon = Composition.Parse("c12");

    private readonly Sandbox _sandbox = new();

    private static Grid Isochore => new(Axis.Of("rho", 1e6), Axis.Range("T", 1e6, 1e8, 12), Carbon);

    private static Grid Plane => new(Axis.Range("rho", 1e4, 1e8, 10), Axis.Range("T", 1e6, 1e8, 12), Carbon);

    public void Dispose() => _sandbox.Dispose();

    [Fact]
    public void The_default_picture_of_states_is_the_commands()
    {
        AssertAsCommand($"table {IsochoreFlags}", States());
        AssertAsCommand(
            $"table {IsochoreFlags} --columns T,P,S",
            States(new() { Columns = ["T", "P", "S", "phase", "flags"] })
        );
        AssertAsCommand($"table {IsochoreFlags} --by-term", States(new() { ByTerm = true }));
    }

    [Fact]
    public void The_default_picture_of_a_comparison_is_the_commands()
    {
        const string Compare = "compare --model pc2000 --model pc2010";
        const string PlaneFlags = "--rho 1e4:1e8:10 --temperature 1e6:1e8:12 --composition c12";
        AssertAsCommand($"{Compare} {IsochoreFlags}", new ModelComparison([Old, New], Isochore).Run());
        AssertAsCommand($"{Compare} {PlaneFlags}", new ModelComparison([Old, New], Plane).Run());
    }

    [Fact]
    public void The_default_picture_of_an_equilibrium_is_the_commands()
    {
        ResultTable melting = Melting.Curve([New], Carbon, Axis.Range("rho", 1e5, 1e8, 3));
        AssertAsCommand("melt --rho 1e5:1e8:3 --composition c12", melting);

        Species[] pair = [Nuclides.Parse("c12"), Nuclides.Parse("o16")];
        ResultTable diagram = PhaseDiagram.Of([New], pair, 3e6, Axis.Of("x", 0, 0.5, 1));
        AssertAsCommand("phase-diagram --species c12,o16 --rho 3e6 --x 0,0.5,1", diagram);
    }

    [Fact]
    public void Options_choose_the_curves_and_the_text()
    {
        var options = new FigureOptions
        {
            X = "Gamma",
            Curves = [new() { Y = "cv" }, new() { Y = "cp", Label = "isobaric" }],
            Difference = true,
            Title = "Two capacities",
            YLabel = "per gram",
            YScale = FigureScale.Log,
            YRange = (1e5, 1e8),
        };

        string text = Parse(Figure.Of(States(), options).ToSvg()).Value;

        string[] expected = ["Γ", "isobaric", "relative difference", "Two capacities", "per gram", "10⁵"];
        Assert.All(expected, part => Assert.Contains(part, text, StringComparison.Ordinal));
    }

    [Fact]
    public void A_missing_column_says_how_to_get_it()
    {
        ResultTable table = States(new() { Columns = ["T", "P"] });
        AssertRefused(() => Figure.Of(table, new() { Y = "cv" }), "'cv'", "TableOptions.Columns");
        AssertRefused(() => Figure.Of(States(), new() { Kind = FigureKind.Terms }), "TableOptions.ByTerm");
        AssertRefused(() => Figure.Of(table, new() { Y = "pressure" }), "Did you mean 'P'?");
    }

    [Fact]
    public void Options_that_do_not_suit_are_refused_before_the_run()
    {
        var run = new Tabulation(New, Isochore);
        var map = new FigureOptions { Kind = FigureKind.Map };
        AssertRefused(() => _ = new FigureBuilder(run, map), "a map needs");
        AssertRefused(() => _ = new FigureBuilder(run, new() { Curves = [] }), "no curves");
        AssertRefused(() => _ = new FigureBuilder(run, new() { YRange = (2, 1) }), "YRange");
        AssertRefused(() => _ = new FigureBuilder(run, new() { Y = "nothing" }), "'nothing'");
    }

    [Fact]
    public void A_builder_has_the_run_compute_what_it_needs()
    {
        var run = new Tabulation(New, Plane, new() { Columns = ["P"] });
        var builder = new FigureBuilder(run, new() { Y = "cv" });
        AssertRefused(() => builder.ToFigure(), "all 120 points");

        foreach (ResultTable block in run.Blocks())
        {
            builder.Add(block);
        }

        Assert.Equal(Figure.Of(new Tabulation(New, Plane).Run()).ToPng(""), builder.ToFigure().ToPng(""));
    }

    [Fact]
    public void A_builder_takes_only_its_own_runs_rows_and_needs_some()
    {
        _sandbox.Write("star.txt", "rho T c12\n1e6 1e7 1\n");
        using var star = InputFile.Open(_sandbox["star.txt"]);
        var builder = new FigureBuilder(new Tabulation(New, star));

        AssertRefused(() => builder.Add(States()), "not from the run");
        AssertRefused(() => builder.ToFigure(), "no rows");
    }

    [Fact]
    public void A_map_does_without_flags_and_phases_and_says_so()
    {
        var figure = Figure.Of(new Tabulation(New, Plane, new() { Columns = ["cv"] }).Run());

        Assert.Collection(
            figure.Warnings,
            warning => Assert.Contains("lacks the column 'phase'", warning, StringComparison.Ordinal),
            warning => Assert.Contains("lacks the column 'flags'", warning, StringComparison.Ordinal)
        );
        Assert.DoesNotContain("melting", Picture.Of(figure).Texts);
    }

    [Fact]
    public void A_null_is_refused_by_name()
    {
        var run = new Tabulation(New, Isochore);
        Assert.Throws<ArgumentNullException>("table", () => Figure.Of(null!));
        Assert.Throws<ArgumentNullException>("run", () => new FigureBuilder(null!));
        Assert.Throws<ArgumentNullException>("block", () => new FigureBuilder(run).Add(null!));
        Assert.Throws<ArgumentNullException>("path", () => Figure.Of(States()).Save(null!));
        Assert.Throws<ArgumentNullException>("Tracks", () => Figure.Of(States(), new() { Tracks = null! }));
        Assert.Throws<ArgumentNullException>("Curves", () => Figure.Of(States(), new() { Curves = [null!] }));
    }

    [Fact]
    public void Drawing_leaves_the_fonts_of_the_program_alone()
    {
        Figure.Of(States()).ToPng();

        Assert.All(ScottPlot.Fonts.FontResolvers, each =>
            Assert.NotEqual(typeof(Figure).Assembly, each.GetType().Assembly)
        );
    }

    [Fact]
    public void A_saved_figure_says_how_its_table_was_made()
    {
        ResultTable table = States();
        ResultFile.Write(table, _sandbox["cv.csv"]);

        Figure.Of(table).Save(_sandbox["cv.svg"]);

        XElement svg = XElement.Load(_sandbox["cv.svg"]);
        string metadata = svg.Elements().Single(each => each.Name.LocalName == "metadata").Value;
        Assert.Equal(ResultFile.ReadProvenance(_sandbox["cv.csv"]), metadata);
    }

    [Fact]
    public async Task Save_writes_into_a_pipe_and_leaves_it_one()
    {
        var figure = Figure.Of(States());
        _sandbox.Shell("mkfifo pipe.png").Succeeded();
        Task<Outcome> reader = Task.Run(() => _sandbox.Shell("timeout 60 cat pipe.png > read.png; test -p pipe.png"));

        figure.Save(_sandbox["pipe.png"]);

        (await reader).Succeeded();
        Assert.Equal(figure.ToPng(), File.ReadAllBytes(_sandbox["read.png"]));
    }

    [Fact]
    public void Provenance_is_inside_the_picture()
    {
        var figure = Figure.Of(States());
        Assert.Contains(
            "provenance\0a < b",
            Encoding.Latin1.GetString(figure.ToPng("a < b")),
            StringComparison.Ordinal
        );
        Assert.Equal(
            "a < b",
            Parse(figure.ToSvg("a < b")).Elements().Single(each => each.Name.LocalName == "metadata").Value
        );
    }

    [Fact]
    public void A_PNG_states_its_resolution_and_the_encoding_of_its_text()
    {
        byte[] png = Figure.Of(States()).ToPng("ρ");

        // 192 dpi is 7559 pixels to the metre. The chunk has to come before the image's data.
        int resolution = png.AsSpan().IndexOf("pHYs"u8);
        Assert.InRange(resolution, 0, png.AsSpan().IndexOf("IDAT"u8));
        Assert.Equal(7559, System.Buffers.Binary.BinaryPrimitives.ReadInt32BigEndian(png.AsSpan(resolution + 4)));
        Assert.Contains("iTXtprovenance\0\0\0\0\0ρ", Encoding.UTF8.GetString(png), StringComparison.Ordinal);
    }

    [Fact]
    public void An_SVG_can_be_scaled()
    {
        var picture = Picture.Of(Figure.Of(States()));

        Assert.Equal($"0 0 {picture.Page.Width} {picture.Page.Height}", picture.Svg.Attribute("viewBox")?.Value);
    }

    [Fact]
    public void Save_replaces_a_file_and_leaves_no_other()
    {
        var figure = Figure.Of(States());
        _sandbox.Write("cv.PNG", "earlier");

        figure.Save(_sandbox["cv.PNG"]);

        Assert.Equal(figure.ToPng(), File.ReadAllBytes(_sandbox["cv.PNG"]));
        Assert.Equal(["cv.PNG"], _sandbox.Files);
    }

    [Fact]
    public void A_save_that_fails_leaves_nothing_behind()
    {
        var figure = Figure.Of(States());
        Directory.CreateDirectory(_sandbox["folder.svg"]);

        AssertRefused(() => figure.Save(_sandbox["cv.eps"]), ".png, .svg or .pdf");
        AssertRefused(() => figure.Save(_sandbox["folder.svg"]), "it is a folder");
        AssertRefused(() => figure.Save(_sandbox["absent/cv.svg"]), "its folder does not exist");
        Assert.Empty(_sandbox.Files);
    }

    private static ResultTable States(TableOptions? options = null) => new Tabulation(New, Isochore, options).Run();

    private static XElement Parse(byte[] svg) => XElement.Parse(Encoding.UTF8.GetString(svg));

    private static byte[] Pixels(byte[] png)
    {
        using var picture = SkiaSharp.SKBitmap.Decode(png);
        return picture.Bytes;
    }

    private static void AssertRefused(Action action, params string[] causes)
    {
        string message = Assert.Throws<EosInputException>(action).Message;
        Assert.All(causes, cause => Assert.Contains(cause, message, StringComparison.Ordinal));
    }

    private void AssertAsCommand(string command, ResultTable table)
    {
        _sandbox.Run($"{command} --plot @/command.png").Succeeded();
        byte[] expected = Pixels(File.ReadAllBytes(_sandbox["command.png"]));
        Assert.True(
            expected.AsSpan().SequenceEqual(Pixels(Figure.Of(table).ToPng())),
            $"the picture differs: {command}"
        );
    }
}
