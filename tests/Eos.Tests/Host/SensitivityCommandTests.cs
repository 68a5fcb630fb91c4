using System.Globalization;
using Eos.Files;
using Eos.Models;
using Eos.Plots;
using Eos.Points;
using Eos.Sensitivities;
using Eos.Tables;
using Eos.Tests.Plots;
using SkiaSharp;

namespace Eos.Tests.Host;

public sealed class SensitivityCommandTests : IDisposable
{
    private const string Crystal = "compare --sensitivity --composition c12 --rho 1e7 --temperature 3e6";
    private const string Square = "compare --sensitivity --composition c12 --rho 1e6,1e7 --temperature 3e6,3e7";

    private readonly Sandbox _sandbox = new();

    public void Dispose() => _sandbox.Dispose();

    [Fact]
    public void The_report_ranks_the_coefficients_and_lists_those_without_effect()
    {
        Outcome table = _sandbox.Run($"{Crystal} --columns cv --format csv");

        string[] lines = _sandbox.Run($"{Crystal} --columns cv").Succeeded().Lines;

        string[] top = lines[2].Split(' ', StringSplitOptions.RemoveEmptyEntries);
        Assert.Equal("∂ln(quantity)/∂ln(coefficient) in pc2010 at constant rho and T, on 1 point", lines[0]);
        Assert.Equal(
            ["ocp-crystal.scale", "1", FormattableString.Invariant($"+{table.Numbers("sensitivity")[0]:G4}")],
            top[..3]
        );
        Assert.Equal(table.Cells("coefficient")[..10], lines[2..12].Select(line => line.Trim().Split(' ')[0]));
        Assert.Contains(lines, line => line.Contains("ocp-crystal (madelung, u1)", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("csv")]
    [InlineData("json")]
    [InlineData("txt")]
    [InlineData("h5")]
    public void A_result_repeats(string extension)
    {
        string command = $"{Square} --set ocp-anharmonic.b1=0.2 --columns Gamma,P,cv --format csv";
        Outcome first = _sandbox.Run(command).Succeeded();
        _sandbox.Run(command.Replace("--format csv", $"-o @/first.{extension}", StringComparison.Ordinal)).Succeeded();

        Outcome again = _sandbox.Run($"compare --model @/first.{extension} --format csv").Succeeded();

        Assert.Equal(first.Output, again.Output);
        Assert.Equal(
            "rho,T,Gamma,phase,quantity,quantity_value,rank,coefficient,coefficient_value,sensitivity,error,flags",
            again.Lines[0]
        );
    }

    [Fact]
    public void A_programs_table_is_repeated_and_drawn_as_the_commands()
    {
        var grid = new Grid(Axis.Of("rho", 1e6, 1e7), Axis.Of("T", 3e6, 3e7), Composition.Parse("c12"));
        ResultTable table = new SensitivityAnalysis(Model.Load("pc2010"), grid).Run();
        ResultFile.Write(table, _sandbox["own.h5"]);

        Outcome again = _sandbox.Run("compare --model @/own.h5 --format csv").Succeeded();

        Assert.Equal(table["sensitivity"], again.Numbers("sensitivity"));
        Assert.Equal(["U", "P", "S", "cv"], again.Cells("quantity").Distinct());
        Picture picture = _sandbox.Plot(Square);
        Assert.Equal(picture.Texts, Picture.Of(Figure.Of(table)).Texts);
        Assert.Empty(picture.Faults());
    }

    [Theory]
    [InlineData("table --model @/first.csv", "cv")]
    [InlineData("compare --model @/first.csv --model pc2000 --format csv", "cv@pc2010,cv@pc2000,cv@pc2000.diff")]
    [InlineData("compare --model @/first.csv --vary radiation=off,on --format csv", "cv@radiation=off,")]
    public void A_result_lends_its_model_to_other_runs(string command, string header)
    {
        _sandbox.Run($"{Crystal} --columns cv -o @/first.csv").Succeeded();

        Outcome other = _sandbox.Run(command).Succeeded();

        Assert.StartsWith(header, other.Lines[0], StringComparison.Ordinal);
        Assert.DoesNotContain("sensitivity", other.Output, StringComparison.Ordinal);
    }

    [Fact]
    public void Rows_of_a_file_keep_their_columns_their_neutrons_and_their_refusals()
    {
        _sandbox.Write(
            "star.txt",
            "zone rho T fe56 c12 neut\n1 -1 1e9 1 0 0\n2 1e9 3e9 0.99 0 0.01\n3 1e6 1e7 0 1 0\n"
        );
        const string Star = "--input @/star.txt --keep-going --keep zone --columns sound_speed --format csv";
        double[] SpeedAt(string scale) =>
            _sandbox.Run($"table {Star} --set ideal-electrons.scale={scale}").Numbers("sound_speed");
        IEnumerable<double> expected = SpeedAt("1.00001").Zip(SpeedAt("0.99999"), (a, b) => Math.Log(a / b) / 2e-5);

        Outcome run = _sandbox.Run($"compare --sensitivity {Star}").Succeeded();

        int[] rows =
        [
            .. run.Cells("coefficient")
                .Index()
                .Where(each => each.Item == "ideal-electrons.scale")
                .Select(each => each.Index),
        ];
        Assert.Equal(["1", "2", "3"], rows.Select(row => run.Cells("zone")[row]));
        Assert.Equal("invalid", run.Cells("flags")[rows[0]]);
        Near.Each(expected.Skip(1), rows.Skip(1).Select(row => run.Numbers("sensitivity")[row]), 1e-8);
        Assert.Contains("no sensitivity at 1 point, where there is no state", run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void The_bars_are_the_tables_numbers_from_the_top_down()
    {
        Outcome table = _sandbox.Run($"{Crystal} --columns cv --format csv");

        Picture picture = _sandbox.Plot($"{Crystal} --columns cv");

        SKRect[] bars = [.. picture.BandsIn(0).OrderBy(bar => bar.Top)];
        IEnumerable<double> drawn = bars.Select(bar => picture.ReadLogX(bar.Right, ("10⁻²", 0.01), ("1", 1)));
        Near.Each(
            table.Numbers("sensitivity").TakeWhile(value => Math.Abs(value) > 1e-9).Select(Math.Abs),
            drawn,
            1e-3
        );
        Assert.Equal(
            table.Cells("coefficient")[..bars.Length],
            picture.TicksLeftOf(0).Reverse().Select(tick => tick.Text)
        );
        Assert.Empty(picture.Faults());
    }

    [Fact]
    public void On_a_linear_axis_negative_bars_point_left()
    {
        double[] values = _sandbox.Run($"{Crystal} --columns P --format csv").Numbers("sensitivity");

        SKRect[] bars =
        [
            .. _sandbox.Plot($"{Crystal} --columns P --plot-x-scale linear").BandsIn(0).OrderBy(bar => bar.Top),
        ];

        Assert.True(values[0] > 0 && values[1] < 0);
        Assert.Equal(bars[0].Left, bars[1].Right, 0.01);
        Near.Relative(-values[1] / values[0], bars[1].Width / bars[0].Width, 1e-3);
    }

    [Fact]
    public void A_bar_from_a_flagged_point_is_marked()
    {
        const string Hot = "compare --sensitivity --composition c12 --rho 1e2 --temperature 1e8 --columns P";

        Assert.Contains("positive, at a flagged point", _sandbox.Plot(Hot).Texts);
        Assert.Contains("positive", _sandbox.Plot($"{Hot} --plot-hide-flags").Texts);
    }

    [Fact]
    public void Over_a_star_each_bar_has_a_median_and_a_place()
    {
        _sandbox.Write("star.txt", "zone rho T c12\ncore 1e7 3e6 1\nmantle 1e5 1e7 1\nedge 1e4 1e7 1\n");
        const string Star = "compare --sensitivity --input @/star.txt --keep zone --columns cv";

        string[] lines = _sandbox.Run(Star).Succeeded().Lines;
        Picture picture = _sandbox.Plot(Star);

        string crystal = lines.First(line => line.Contains("ocp-crystal.scale", StringComparison.Ordinal));
        string[] cells = crystal.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        Assert.Matches("median +largest at zone +rho +T", lines[1]);
        Assert.Equal("core", cells[5]);
        Near.Relative(Parse(cells[2]), Parse(cells[4]), 0.02);
        Assert.Contains(lines, line => line.Contains("ocp-liquid.b4", StringComparison.Ordinal));
        Assert.DoesNotContain("ocp-liquid.b4", picture.Texts);
        Assert.Contains("ocp-liquid.b4", _sandbox.Plot($"{Star} --plot-x-range 1e-12,10").Texts);
    }

    [Fact]
    public void A_quantity_that_nothing_moves_loses_only_its_panel()
    {
        Outcome run = _sandbox.TryPlot($"{Crystal} --columns cv,ocp-liquid.cv -o @/a.csv").Succeeded();

        Assert.Contains("ocp-liquid.cv gets no panel", run.Error, StringComparison.Ordinal);
        Assert.Single(_sandbox.LastPicture().Panels);
        Assert.Contains("a.csv", _sandbox.Files);
    }

    [Theory]
    [InlineData("--vary radiation=on,off", "--sensitivity: it moves the coefficients of one model")]
    [InlineData("--model pc2000 --model pc2010", "--sensitivity: it moves the coefficients of one model")]
    [InlineData("--columns T,phase", "no coefficient has a slope in T, phase")]
    [InlineData("--columns P --plot-y cv --plot @/a.png", "unknown quantity of this analysis 'cv'")]
    [InlineData("--columns ocp-liquid.cv --plot @/a.png", "no coefficient has an effect on ocp-liquid.cv")]
    public void Mistakes_are_refused(string flags, string cause)
    {
        _sandbox.Run($"{Crystal} {flags}").Failed(2, cause);
        Assert.Empty(_sandbox.Files);
    }

    private static double Parse(string text) => double.Parse(text, CultureInfo.InvariantCulture);
}
