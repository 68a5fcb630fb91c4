using Eos.Checks;
using Eos.Comparisons;
using Eos.Equilibrium;
using Eos.Files;
using Eos.Models;
using Eos.Points;
using Eos.Tables;

namespace Eos.Tests.Files;

public sealed class ResultFileTests : IDisposable
{
    private const string Star = "name,dens,T,P,c12,o16\ncore,1e6,1e7,2.3e22,1,1\nshell,1e6,1e8,2.7e22,3,1\n";

    private static readonly Model Physics = Model.Load("pc2010");
    private static readonly Model[] Two = [Physics, Model.Load("pc2000")];
    private static readonly Composition Carbon = Composition.Parse("c12");

    private readonly Sandbox _sandbox = new();

    public void Dispose() => _sandbox.Dispose();

    [Theory]
    [InlineData("rho", "1e5:1e7:3", "T", "1e7,2e7")]
    [InlineData("Gamma", "10,300", "Tp_over_T", "0.5")]
    [InlineData("P", "1e22", "S", "1e7")]
    [InlineData("rho", "1e6", "U", "5e16")]
    [InlineData("T", "1e7", "H", "7e16")]
    public void The_command_repeats_a_grid(string slow, string slowValues, string fast, string fastValues)
    {
        var grid = new Grid(Axis.Parse(slow, slowValues), Axis.Parse(fast, fastValues), Carbon);
        var options = new TableOptions { Columns = ["T", "cv", "mu"], ByTerm = true };
        AssertRepeats("table", new Tabulation(Physics, grid, options).Run());
    }

    [Fact]
    public void The_command_repeats_nearest_states()
    {
        var grid = new Grid(Axis.Of("P", 1e22), Axis.Of("H", 0, 5e16), Carbon);
        var options = new TableOptions { Columns = ["T", "H"], Nearest = true };
        AssertRepeats("table", new Tabulation(Physics, grid, options).Run());
        AssertRepeats("compare", new ModelComparison(Two, grid, options).Run());
    }

    [Fact]
    public void The_command_repeats_an_input_file()
    {
        _sandbox.Write("star.csv", Star);
        var options = new InputOptions
        {
            Given = Given.RhoP,
            Guess = true,
            KeepGoing = true,
            Map = ["rho=dens"],
            Keep = ["name", "T"],
            Fractions = FractionOptions.AnySum | FractionOptions.ByNumber,
        };
        using InputFile star = InputFile.Open(_sandbox["star.csv"], options);
        AssertRepeats("table", new Tabulation(Physics, star).Run());
    }

    [Fact]
    public void The_command_repeats_a_comparison_and_one_models_part_of_it()
    {
        ResultTable table = new ModelComparison(Two, Densities(3), new() { Columns = ["rho", "cv"] }).Run();
        AssertRepeats("compare", table);
        AssertRepeats("table", table.OfModel(0));
    }

    [Fact]
    public void The_command_repeats_a_melting_curve() =>
        AssertRepeats("melt", Melting.Curve(Two, Carbon, Axis.Of("rho", 1e6, 1e7)));

    [Fact]
    public void The_command_repeats_a_phase_diagram()
    {
        Species[] pair = [Nuclides.Parse("c12"), Nuclides.Parse("o16")];
        ResultTable diagram = PhaseDiagram.Of([Physics], pair, 3e6, Axis.Of("x", 0, 0.5));

        // The command writes a phase diagram's flags only if some row has no solution.
        AssertRepeats("phase-diagram", diagram.Select(diagram.Columns.Where(column => column.Name != "flags")));
    }

    [Theory]
    [InlineData("result.csv")]
    [InlineData("result.json")]
    [InlineData("result.txt")]
    [InlineData("result.h5")]
    public void Every_format_gives_back_its_models(string name)
    {
        ResultFile.Write(new ModelComparison(Two, Densities(3)), _sandbox[name]);
        IReadOnlyList<Model> read = ResultFile.ReadModels(_sandbox[name]);
        Assert.Equal(Two.Select(model => model.Name), read.Select(model => model.Name));
        Assert.Equal(Two.Select(model => model.ToYaml()), read.Select(model => model.ToYaml()));
    }

    [Theory]
    [InlineData("checks.csv")]
    [InlineData("checks.h5")]
    public void Checks_can_be_written(string name)
    {
        ResultFile.Write(CheckReport.OfTerm(Physics, "ideal-ions").ToTable(), _sandbox[name]);
        Assert.Contains("command: check\n", ResultFile.ReadProvenance(_sandbox[name]), StringComparison.Ordinal);
    }

    [Fact]
    public void A_streamed_run_is_the_same_file_as_its_table()
    {
        var run = new Tabulation(Physics, Densities(40_000), new() { Columns = ["rho", "P"], Threads = 2 });
        ResultFile.Write(run, _sandbox["streamed.csv"]);
        ResultFile.Write(run.Run(), _sandbox["whole.csv"]);
        Assert.Equal(_sandbox.Read("whole.csv"), _sandbox.Read("streamed.csv"));
    }

    [Fact]
    public void A_cancelled_run_leaves_the_earlier_file()
    {
        _sandbox.Write("result.csv", "earlier");
        var run = new Tabulation(Physics, Densities(3));
        var cancelled = new CancellationToken(canceled: true);
        Assert.Throws<OperationCanceledException>(() => ResultFile.Write(run, _sandbox["result.csv"], null, cancelled));
        Assert.Equal(["result.csv"], _sandbox.Files);
        Assert.Equal("earlier", _sandbox.Read("result.csv"));
    }

    [Fact]
    public void A_result_overwrites_neither_its_input_nor_its_model()
    {
        _sandbox.Write("star.csv", "rho,T,c12\n1e6,1e7,1\n");
        ResultFile.Write(new Tabulation(Physics, Densities(3)), _sandbox["model.csv"]);
        using InputFile star = InputFile.Open(_sandbox["star.csv"]);
        ResultTable table = new Tabulation(ResultFile.ReadModels(_sandbox["model.csv"])[0], star).Run();
        AssertRefused("is an input of this run", () => ResultFile.Write(table, _sandbox["star.csv"]));
        AssertRefused("is an input of this run", () => ResultFile.Write(table, _sandbox["model.csv"]));
    }

    [Fact]
    public void Part_of_a_grid_is_not_passed_off_as_the_whole()
    {
        ResultTable block = new Tabulation(Physics, Densities(40_000)).Blocks().First();
        AssertRefused("HDF5 holds a whole grid", () => ResultFile.Write(block, _sandbox["part.h5"]));
        Assert.Empty(_sandbox.Files);
    }

    [Fact]
    public void Other_files_are_refused()
    {
        _sandbox.Write("star.csv", Star);
        var run = new Tabulation(Physics, Densities(3));
        AssertRefused("has none of the extensions", () => ResultFile.Write(run, _sandbox["result.xlsx"]));
        AssertRefused("it is no result of Eos", () => ResultFile.ReadModels(_sandbox["star.csv"]));
        AssertRefused("there is no such file", () => ResultFile.ReadModels(_sandbox["absent.csv"]));
    }

    [Fact]
    public void Several_outputs_appear_together()
    {
        ResultTable table = new Tabulation(Physics, Densities(3)).Run();
        var printed = new MemoryStream();
        using var outputs = new OutputSet(inputs: [], printed) { Folder = _sandbox.Folder };
        outputs.OpenTable("table.csv", ResultFormat.Csv);
        outputs.OpenTable(OutputSet.StandardStream, ResultFormat.Csv);
        outputs.Open("figure.svg").Write("<svg/>"u8.ToArray());
        outputs.Begin(Provenance.Of(table.Subject, table.Columns), table.Columns);
        outputs.Write(table);
        Assert.False(File.Exists(_sandbox["figure.svg"]));

        outputs.Commit();
        Assert.Equal(["figure.svg", "table.csv"], _sandbox.Files);
        Assert.Equal(printed.ToArray(), File.ReadAllBytes(_sandbox["table.csv"]));
    }

    private static Grid Densities(int count) => new(Axis.Range("rho", 1e5, 1e7, count), Axis.Of("T", 1e7), Carbon);

    private static void AssertRefused(string cause, Action action) =>
        Assert.Contains(cause, Assert.Throws<EosInputException>(action).Message, StringComparison.Ordinal);

    private void AssertRepeats(string command, ResultTable table)
    {
        ResultFile.Write(table, _sandbox["first.csv"]);
        _sandbox.Run($"{command} --model @/first.csv -o @/again.csv").Succeeded();
        Assert.Contains($"# command: {command}\n", _sandbox.Read("first.csv"), StringComparison.Ordinal);
        Assert.Equal(Rows("first.csv"), Rows("again.csv"));
    }

    private string[] Rows(string name) => [.. File.ReadLines(_sandbox[name]).Where(line => !line.StartsWith('#'))];
}
