using System.IO.Hashing;
using System.Text;
using Eos.Files;
using Eos.Tables;

namespace Eos.Tests.Files;

/// <summary>A result knows the input that it was made from.</summary>
public sealed class RecordedInputTests : IDisposable
{
    private const string Input = "rho,T\n1e6,1e7\n";
    private const string Options = "--composition c12 --columns T,P";

    // More rows than one block, so that the head is written before the input ends.
    private static readonly string LongInput = Input + string.Concat(Enumerable.Repeat("1e6,2e7\n", 40_000));

    private readonly Sandbox _sandbox = new();

    public void Dispose() => _sandbox.Dispose();

    [Theory]
    [InlineData("csv")]
    [InlineData("json")]
    [InlineData("txt")]
    [InlineData("h5")]
    public void A_result_repeats_with_its_own_input_and_no_other(string extension)
    {
        _sandbox.Write("in.csv", Input);
        string table = $"table --input @/in.csv {Options}";
        string repeat = $"table --model @/run.{extension}";
        _sandbox.Run($"{table} -o @/run.{extension}").Succeeded();
        Assert.Equal(_sandbox.Run(table).Succeeded(), _sandbox.Run(repeat));

        _sandbox.Write("in.csv", Input.Replace("1e7", "2e7", StringComparison.Ordinal));
        Outcome refusal = _sandbox.Run(repeat);
        refusal.Failed(2, "same size, but other contents", "add --input FILE, and give again --composition, --columns");
        Assert.Equal("", refusal.Output);
        Assert.Equal([2e7], _sandbox.Run($"{repeat} --input @/in.csv {Options}").Succeeded().Numbers("T"));
    }

    [Fact]
    public void Another_folder_s_file_of_the_same_name_is_refused()
    {
        _sandbox.Write("a/star.csv", Input);
        _sandbox.Write("b/star.csv", $"{Input}1e7,1e7\n");
        _sandbox.Shell($"cd a; eos table --input star.csv {Options} -o run.csv").Succeeded();
        _sandbox
            .Shell("cd b; eos table --model ../a/run.csv")
            .Failed(2, "'star.csv' is not the input", "it has 22 bytes, and that had 14", "start in the folder");
        _sandbox.Shell("eos table --model a/run.csv").Failed(2, "'star.csv' is not there", "start in the folder");
    }

    [Theory]
    [InlineData("csv")]
    [InlineData("json")]
    [InlineData("txt")]
    [InlineData("h5")]
    public void A_file_made_from_a_long_pipe_knows_its_input(string extension)
    {
        _sandbox.Write("in.csv", LongInput);
        _sandbox.Shell($"cat in.csv | eos table --input - {Options} -o run.{extension}").Succeeded();
        string repeat = $"eos table --model run.{extension}";
        Outcome same = _sandbox.Shell($"cat in.csv | {repeat}").Succeeded();
        Assert.Equal(40_001, same.Numbers("T").Length);
        _sandbox
            .Shell($"sed '$s/2e7/3e7/' in.csv | {repeat} -o again.csv")
            .Failed(2, "standard input is not the input");
        Assert.Equal(["in.csv", $"run.{extension}"], _sandbox.Files);
    }

    [Theory]
    [InlineData("csv")]
    [InlineData("json")]
    [InlineData("text")]
    public void Completing_the_head_of_a_file_changes_nothing_else(string format)
    {
        _sandbox.Write("in.csv", LongInput);
        string table = $"eos table --input - {Options} --format {format}";
        _sandbox.Shell($"cat in.csv | {table} -o piped; {table} -o redirected < in.csv").Succeeded();
        string hash = HashOf(LongInput);
        string[] around = _sandbox.Read("piped").Split(hash);
        Assert.Equal(_sandbox.Read("redirected"), around[0] + hash + around[1].TrimStart(' '));
    }

    [Theory]
    [InlineData("eos table --input long.csv", "long.csv")]
    [InlineData("eos table --input - < long.csv", "long.csv")]
    [InlineData("cat short.csv | eos table --input -", "short.csv")]
    [InlineData("cat saved.mod | eos table --input -", "saved.mod")]
    public void Standard_output_has_the_size_and_hash_of_the_whole_input(string command, string file)
    {
        _sandbox.Write("long.csv", LongInput);
        _sandbox.Write("short.csv", Input);
        _sandbox.Write("saved.mod", $"n_shells 1\n\n lnd lnT\n1 13.8 16.1\n\nprevious model\n{LongInput}");
        string text = _sandbox.Read(file);
        string expected = $"# input-size: {text.Length}\n# input-hash: xxh128-{HashOf(text)}\n";
        Assert.Contains(expected, _sandbox.Shell($"{command} {Options}").Succeeded().Output, StringComparison.Ordinal);
    }

    [Fact]
    public void A_result_of_the_first_release_repeats_with_a_warning()
    {
        _sandbox.Copy(Repository.PathOf("tests/formats"), "");
        var stored = Outcome.Stored(_sandbox.Read("result-1-from-input.csv"));
        Outcome again = _sandbox.Shell("eos table --model result-1-from-input.csv").Succeeded();
        again.HasRowsOf(stored, tolerance: 1e-9);
        Assert.Contains("it has no hash of its input", again.Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("# input-size: 14\n", "", "go together")]
    [InlineData("input-size: 14", "input-size: many", "expected a number of bytes")]
    public void A_damaged_record_is_refused(string original, string damaged, string cause)
    {
        _sandbox.Write("in.csv", Input);
        string result = _sandbox.Run($"table --input @/in.csv {Options}").Succeeded().Output;
        _sandbox.Write("run.csv", result.Replace(original, damaged, StringComparison.Ordinal));
        _sandbox.Run("table --model @/run.csv").Failed(2, cause);
    }

    [Fact]
    public void An_input_that_is_rewritten_during_the_run_is_refused()
    {
        _sandbox.Write("in.csv", Input);
        var rewrite = new InputOptions
        {
            Composition = "c12",
            OnFingerprint = _ => _sandbox.Write("in.csv", Input.Replace("1e7", "2e7", StringComparison.Ordinal)),
        };
        string message = Assert.Throws<EosInputException>(() => Tabulate(rewrite)).Message;
        Assert.StartsWith("in.csv changed while it was read", message, StringComparison.Ordinal);
    }

    [Fact]
    public void An_input_that_grows_is_read_as_far_as_it_was_hashed()
    {
        _sandbox.Write("in.csv", Input);
        var grow = new InputOptions
        {
            Composition = "c12",
            OnFingerprint = _ => File.AppendAllText(_sandbox["in.csv"], "1e6,2e7\n"),
        };
        Assert.Equal(Input.Count('\n') - 1, Tabulate(grow).Count);
    }

    private ResultTable Tabulate(InputOptions options)
    {
        var file = new FileStream(_sandbox["in.csv"], FileMode.Open, FileAccess.Read, FileShare.ReadWrite, 0);
        using var input = InputFile.FromStream(file, "in.csv", options);
        return new Tabulation(Model.Load("pc2010"), input).Run();
    }

    private static string HashOf(string text) => Convert.ToHexStringLower(XxHash128.Hash(Encoding.UTF8.GetBytes(text)));
}
