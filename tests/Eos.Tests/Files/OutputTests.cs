using System.Text.Json;
using PureHDF;

namespace Eos.Tests.Files;

public sealed class OutputTests : IDisposable
{
    private const string Grid = "table --rho 1e2:1e9:70 --temperature 1e5:1e9:401 --composition c12=0.3,o16=0.7";
    private const string Endless = "eos table --rho 1e2:1e9:30000 --temperature 1e5:1e9:30000 --composition c12";

    private readonly Sandbox _sandbox = new();

    public void Dispose() => _sandbox.Dispose();

    [Fact]
    public void Hdf5_holds_a_grid_over_its_axes_with_the_values_of_the_csv()
    {
        _sandbox.Run($"{Grid} -o @/grid.h5").Succeeded();
        double[] pressure = _sandbox.Run($"{Grid} --columns P").Succeeded().Numbers("P");
        using var file = H5File.OpenRead(_sandbox["grid.h5"]);
        Assert.Equal([70ul, 401], file.Dataset("P").Space.Dimensions);
        Assert.Equal(pressure, file.Dataset("P").Read<double[]>());
        Assert.Equal(1e9, file.Dataset("T").Read<double[]>()[400]);
        Assert.Equal("dyn/cm^2", file.Dataset("P").Attribute("units").Read<string>());
    }

    [Fact]
    public void Kept_text_stays_text_in_every_format()
    {
        _sandbox.Write("in.csv", "=name,mass,rho,T\n\"=1+1,\"\"x\"\"\",-0.5,1e6,1e7\n@cmd\u001b[2J,1.5d0,1e6,1e7\n");
        const string Table = "table --input @/in.csv --composition c12 --keep =name,mass --columns phase";
        Assert.Equal(
            ["'=name,mass,phase", "\"'=1+1,\"\"x\"\"\",-0.5,liquid", "'@cmd\\u001b[2J,1.5,liquid"],
            _sandbox.Run(Table).Succeeded().Lines
        );

        using var json = JsonDocument.Parse(_sandbox.Run($"{Table} --format json").Output);
        Assert.Equal("=1+1,\"x\"", json.RootElement.GetProperty("rows")[0].GetProperty("=name").GetString());

        _sandbox.Run($"{Table} -o @/out.h5").Succeeded();
        using var file = H5File.OpenRead(_sandbox["out.h5"]);
        Assert.Equal("=1+1,\"x\"", file.Dataset("=name").Read<string[]>()[0]);
        Assert.Equal([-0.5, 1.5], file.Dataset("mass").Read<double[]>());
    }

    [Theory]
    [InlineData("csv")]
    [InlineData("json")]
    [InlineData("txt")]
    [InlineData("h5")]
    public void A_result_file_repeats_its_run(string extension)
    {
        const string Run =
            "table --model skye2021 --set ocp-liquid.max-gamma=190 --rho 1e4,1e7 --temperature 1e6:1e8:3 "
            + "--composition c12=1,o16=2 --normalize --number-fractions --columns T,P,cv";
        _sandbox.Run($"{Run} -o @/run.{extension}").Succeeded();
        Assert.Equal(_sandbox.Run(Run).Output, _sandbox.Run($"table --model @/run.{extension}").Succeeded().Output);

        Outcome elsewhere = _sandbox.Run($"table --model @/run.{extension} --rho 1e6 --temperature 5e6").Succeeded();
        Assert.Equal([5e6], elsewhere.Numbers("T"));
    }

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    public void A_json_result_saved_with_a_byte_order_mark_repeats_its_run(string encoding)
    {
        string result = _sandbox
            .Run("table --rho 1e6 --temperature 1e7 --composition c12 --format json")
            .Succeeded()
            .Output;
        File.WriteAllText(_sandbox["run.json"], result, System.Text.Encoding.GetEncoding(encoding));
        Assert.Equal(result, _sandbox.Run("table --model @/run.json --format json").Succeeded().Output);
    }

    [Fact]
    public void A_result_of_format_1_still_opens()
    {
        string path = Repository.PathOf("tests/formats/result-1.csv");

        Outcome again = _sandbox.Run($"table --model '{path}'").Succeeded();

        again.HasRowsOf(Outcome.Stored(File.ReadAllText(path)), tolerance: 1e-9);
    }

    [Fact]
    public void A_result_file_cannot_load_a_plugin()
    {
        string result = _sandbox.Run("table --rho 1e6 --temperature 1e7 --composition c12").Succeeded().Output;
        string plugins = $"#   plugins: ['{Repository.OutputOf("Faulty")}']";
        _sandbox.Write("run.csv", result.Replace("#   terms:", $"{plugins}\n#   terms:", StringComparison.Ordinal));

        _sandbox.Run("table --model @/run.csv").Failed(2, "unknown key 'plugins'");
    }

    [Theory]
    [InlineData("csv")]
    [InlineData("h5")]
    public void A_late_error_leaves_the_earlier_file_and_no_other(string extension)
    {
        _sandbox.Write("in.txt", $"rho T c12\n{string.Concat(Enumerable.Repeat("1e6 1e7 1\n", 40_000))}1e6 x 1\n");
        _sandbox.Write($"out.{extension}", "earlier");
        _sandbox.Run($"table --input @/in.txt -o @/out.{extension}").Failed(2, "in.txt:40002");
        AssertUntouched($"out.{extension}", "in.txt");
    }

    [Theory]
    [InlineData("csv")]
    [InlineData("h5")]
    public void A_file_that_cannot_grow_leaves_the_earlier_one(string extension)
    {
        _sandbox.Write($"out.{extension}", "earlier");

        // The runtime maps its code through a file, which the limit would also hit.
        _sandbox
            .Shell($"ulimit -f 500; DOTNET_EnableWriteXorExecute=0 eos {Grid} -o out.{extension}")
            .Failed(1, $"cannot write 'out.{extension}'");
        AssertUntouched($"out.{extension}");
    }

    [Theory]
    [InlineData("INT")]
    [InlineData("TERM")]
    [InlineData("HUP")]
    [InlineData("USR1")]
    [InlineData("USR2")]
    [InlineData("XCPU")]
    public void A_signal_leaves_the_earlier_file(string signal)
    {
        _sandbox.Write("out.csv", "earlier");
        const string Start = $"ulimit -c 0; set -m; env --default-signal {Endless} -o out.csv &";
        const string Wait = "until [ -s .eos-*.partial ]; do sleep 0.05; done";
        Outcome run = _sandbox.Shell($"{Start} {Wait}; kill -{signal} $!; wait $!");
        Assert.InRange(run.Code, 129, 255);
        AssertUntouched("out.csv");
    }

    [Theory]
    [InlineData("HUP")]
    [InlineData("TERM")]
    public void A_signal_that_the_job_ignores_costs_nothing(string signal)
    {
        // More than a pipe holds follows the signal, so the run cannot end before it is delivered.
        string script = $$"""
            trap '' {{signal}}; mkfifo rows
            eos table --input - --columns T -o out.csv < rows &
            exec > rows; {{Sandbox.EnoughRowsToStart}}
            until [ -e .eos-*.partial ]; do sleep 0.05; done
            kill -{{signal}} $!
            for i in {1..40000}; do echo 1e6 1e7 1; done
            exec >&-; wait $!; rm rows
            """;
        _sandbox.Shell(script).Succeeded();
        Assert.Equal(43_000, Outcome.Stored(_sandbox.Read("out.csv")).Numbers("T").Length);
        Assert.Equal(["out.csv"], _sandbox.Files);
    }

    [Fact]
    public void A_closed_pipe_ends_the_run_quietly() =>
        Assert.Equal(new(Code: 0, Output: "# eos-result: 1\n", Error: ""), _sandbox.Shell($"{Endless} | head -1"));

    [Fact]
    public void Output_never_replaces_an_input()
    {
        _sandbox.Write("in.csv", "rho,T,c12\n1e6,1e7,1\n");
        File.CreateSymbolicLink(_sandbox["link.csv"], "in.csv");
        _sandbox.Run("table --input @/in.csv -o @/link.csv").Failed(2, "is an input");
        _sandbox.Run("table --input @/in.csv -o @/run.csv").Succeeded();
        _sandbox.Run("table --model @/run.csv -o @/run.csv").Failed(2, "is an input");
        _sandbox.Shell("eos table --input - -o in.csv < in.csv").Failed(2, "is an input");
    }

    private void AssertUntouched(string name, params string[] others)
    {
        Assert.Equal("earlier", File.ReadAllText(_sandbox[name]));
        Assert.Equal([.. others, name], _sandbox.Files);
    }
}
