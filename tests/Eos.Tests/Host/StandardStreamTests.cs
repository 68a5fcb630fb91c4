namespace Eos.Tests.Host;

/// <summary>Whatever a job does with the standard streams, exit code 0 means that everything was written.</summary>
public sealed class StandardStreamTests : IDisposable
{
    private const string Points = "--rho 1e6 --temperature 1e7,1e8 --composition c12";
    private const string Small = $"table {Points}";

    // Several times what a pipe holds.
    private const string Large = "table --rho 1e2:1e9:40 --temperature 1e5:1e9:40 --composition c12";

    // The shell reads a byte at a time.
    private const string SlowReader = "while IFS= read -r line; do printf '%s\\n' \"$line\"; done";

    // Opens descriptor 4 on a pipe that has no reader.
    private const string DeadPipe = "mkfifo dead; exec 3<>dead 4>dead 3<&-; rm dead";

    private readonly Sandbox _sandbox = new();

    public void Dispose() => _sandbox.Dispose();

    [Theory]
    [InlineData(Large, "-o -")]
    [InlineData(Large, "-o /dev/stdout --format csv")]
    [InlineData("melt --rho 1e4,1e6 --composition c12", "-o -")]
    [InlineData($"compare --model pc2000 --model pc2010 {Points}", "-o -")]
    public void Files_and_plots_are_finished_when_the_reader_leaves(string command, string printing)
    {
        _sandbox.Write("old.csv", "earlier");
        _sandbox.Shell($"{DeadPipe}; eos {command} -o old.csv {printing} --plot plot.svg >&4").Succeeded();
        Assert.Equal(Printed($"{command} --format csv"), _sandbox.Read("old.csv"));
        Assert.EndsWith("</svg>", _sandbox.Read("plot.svg").TrimEnd(), StringComparison.Ordinal);
    }

    [Fact]
    public void A_plot_is_finished_after_head()
    {
        Outcome run = _sandbox.Shell($"eos {Large} --format csv --plot plot.png | head -1").Succeeded();
        Assert.Equal("# eos-result: 1\n", run.Output);
        Assert.Equal(["plot.png"], _sandbox.Files);
    }

    [Fact]
    public void A_named_pipe_whose_reader_leaves_is_an_error_that_costs_no_other_file()
    {
        _sandbox
            .Shell($"mkfifo pipe.csv; head -1 pipe.csv & eos {Large} -o pipe.csv -o whole.csv")
            .Failed(1, "cannot write 'pipe.csv': its reader left", "wrote whole.csv");
        Assert.Equal(Printed(Large), _sandbox.Read("whole.csv"));
    }

    [Fact]
    public void A_failed_check_keeps_its_exit_code_when_the_reader_leaves()
    {
        string check = $"eos check --plugins '{Repository.OutputOf("Faulty")}'";
        Assert.Equal(1, _sandbox.Shell($"{DeadPipe}; {check} >&4").Code);
    }

    [Theory]
    [InlineData("/dev/stdout", ">> log")]
    [InlineData("/dev/stdout", "> log")]
    [InlineData("/dev/fd/1", ">> log")]
    [InlineData("/dev/fd/5", "5>> log")]
    [InlineData("/proc/self/fd/5", "5> log")]
    [InlineData("/proc/$$/fd/5", "5>> log")]
    [InlineData("link.csv", ">> log")]
    public void An_output_that_names_a_descriptor_adds_to_the_log(string output, string redirection)
    {
        int descriptor = redirection.StartsWith('5') ? 5 : 1;
        string job = $"echo before >&{descriptor}; eos {Small} --format csv -o {output}; echo after >&{descriptor}";
        _sandbox.Shell($"ln -s /dev/stdout link.csv; {{ {job}; }} {redirection}").Succeeded();
        Assert.Equal($"before\n{Printed(Small)}after\n", _sandbox.Read("log"));
    }

    [Fact]
    public void An_output_to_standard_error_adds_to_the_log()
    {
        _sandbox.Write("log", "before\n");
        _sandbox.Shell($"eos {Small} --format csv -o /dev/stderr 2>> log").Succeeded();
        Assert.StartsWith($"before\n{Printed(Small)}", _sandbox.Read("log"), StringComparison.Ordinal);
    }

    [Fact]
    public void A_comparison_sent_to_standard_output_by_name_has_no_report_in_it()
    {
        const string Compare = $"compare --model pc2000 --model pc2010 {Points} --format csv";
        Assert.Equal(Printed(Compare), _sandbox.Shell($"eos {Compare} -o /dev/stdout").Succeeded().Output);
    }

    [Theory]
    [InlineData("STDOUT", "")]
    [InlineData("STDERR", "--format csv -o /dev/stderr 2>&1")]
    public void A_non_blocking_pipe_with_a_slow_reader_gets_everything(string stream, string output)
    {
        Outcome run = _sandbox.Shell($"{NonBlocking(stream)} eos {Large} {output} | {SlowReader}").Succeeded();
        Assert.StartsWith(Printed(Large), run.Output, StringComparison.Ordinal);
    }

    [Fact]
    public void A_non_blocking_input_is_waited_for()
    {
        // Most rows come one by one, and only once eos has opened its output.
        const string Writer =
            $"{Sandbox.EnoughRowsToStart}; "
            + "until [ -e .eos-*.partial ] || grep -q error: errors; do sleep 0.05; done; "
            + "for i in {1..20000}; do echo 1e6 1e7 1; done";
        const string Table = "eos table --input - --columns T -o out.csv 2> errors";
        Outcome run = _sandbox.Shell($"{{ {Writer}; }} | {NonBlocking("STDIN")} {Table}; cat out.csv").Succeeded();
        Assert.Equal(23_000, run.Numbers("T").Length);
    }

    [Theory]
    [InlineData("2> /dev/full")]
    [InlineData("2>&-")]
    [InlineData("2< /dev/null")]
    [InlineData("2>&4")]
    public void An_unwritable_standard_error_changes_neither_results_nor_exit_code(string redirection)
    {
        const string Warns = $"{Small} --set ocp-crystal.lattice=fcc";
        _sandbox.Shell($"{DeadPipe}; eos {Warns} -o out.csv {redirection}").Succeeded();
        Assert.Equal(Printed(Warns), _sandbox.Read("out.csv"));
        Assert.Equal(2, _sandbox.Shell($"{DeadPipe}; eos table {redirection}").Code);
    }

    [Theory]
    [InlineData($"{Small} > /dev/full", "No space left")]
    [InlineData("table --help > /dev/full", "No space left")]
    [InlineData($"{Small} >&-", "it is closed")]
    [InlineData($"{Small} <&- >&-", "it is closed")]
    [InlineData("terms >&-", "it is closed")]
    public void An_unwritable_standard_output_is_an_error(string command, string cause)
    {
        Outcome run = _sandbox.Shell($"eos {command}");
        run.Failed(1);
        Assert.StartsWith($"error: cannot write standard output: {cause}", run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void A_run_that_prints_nothing_needs_no_standard_stream()
    {
        _sandbox.Shell($"eos {Small} -o out.csv <&- >&- 2>&-").Succeeded();
        Assert.Equal(Printed(Small), _sandbox.Read("out.csv"));
    }

    [Theory]
    [InlineData("table --input - <&-", "cannot read standard input: it is closed")]
    [InlineData("table --input /dev/stdin <&-", "cannot read '/dev/stdin': it is closed")]
    [InlineData($"{Small} --format csv -o /dev/fd/4 4>&-", "cannot write '/dev/fd/4': it is closed")]
    public void A_descriptor_that_is_not_open_is_refused(string command, string cause) =>
        _sandbox.Shell($"eos {command}").Failed(2, cause);

    /// <summary>What the command prints when nothing is in its way.</summary>
    private string Printed(string command)
    {
        string output = _sandbox.Run(command).Succeeded().Output;
        Assert.NotEqual("", output);
        return output;
    }

    private static string NonBlocking(string stream) =>
        $"perl -MFcntl -e 'fcntl({stream}, F_SETFL, O_NONBLOCK) or die; exec @ARGV'";
}
