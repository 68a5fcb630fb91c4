using Eos.Files;

namespace Eos.Tests.Files;

/// <summary>A run destroys no file but those it was asked to replace, whatever names they go by.</summary>
public sealed class OverwriteTests : IDisposable
{
    private const string Input = "rho,T,c12\n1e6,1e7,1\n";
    private const string Table = "table --input in.csv";

    private readonly Sandbox _sandbox = new();

    public OverwriteTests() => _sandbox.Write("in.csv", Input);

    public void Dispose() => _sandbox.Dispose();

    [Theory]
    [InlineData($"ln in.csv hard.csv; eos {Table} -o hard.csv")]
    [InlineData($"ln -s . here; eos {Table} -o here/in.csv")]
    [InlineData("ln in.csv hard.csv; eos table --input - -o hard.csv < in.csv")]
    [InlineData($"eos {Table} >> in.csv")]
    [InlineData("eos table --input - < in.csv >> in.csv")]
    [InlineData($"eos {Table} --format csv -o /dev/fd/5 5>> in.csv")]
    public void An_input_is_known_under_any_name(string script)
    {
        _sandbox.Shell(script).Failed(2, "is an input of this run");
        Assert.Equal(Input, _sandbox.Read("in.csv"));
    }

    [Theory]
    [InlineData($"touch a.csv; ln a.csv b.csv; eos {Table} -o a.csv -o b.csv")]
    [InlineData($"ln -s . here; eos {Table} -o a.csv -o here/a.csv")]
    [InlineData($"eos {Table} -o - -o -")]
    [InlineData($"eos {Table} -o - -o /dev/stdout --format csv")]
    [InlineData($"eos {Table} -o - -o /dev/fd/5 --format csv 5>&1")]
    [InlineData($"eos {Table} -o - -o a.csv > a.csv")]
    public void Two_outputs_cannot_be_one_file(string script) => _sandbox.Shell(script).Failed(2, "is written twice");

    [Fact]
    public void An_output_that_does_not_exist_yet_is_known_by_its_temporary_file()
    {
        // A linked folder stands in for a file system that ignores case: two names lead to one place.
        Directory.CreateSymbolicLink(_sandbox["here"], _sandbox.Folder);
        using var outputs = new OutputSet(inputs: []);
        outputs.Open(_sandbox["new.csv"]);
        Assert.Throws<EosInputException>(() => outputs.Open(_sandbox["here/new.csv"]));
        outputs.Open(_sandbox["other.csv"]);
    }

    [Fact]
    public void A_redirected_input_is_used_up() =>
        Assert.Equal("", _sandbox.Shell("{ eos table --input - -o out.csv; cat; } < in.csv").Succeeded().Output);

    [Fact]
    public void Names_that_differ_in_case_are_one_file_where_the_file_system_says_so()
    {
        int expected = File.Exists(_sandbox["IN.csv"]) ? 2 : 0;
        Assert.Equal(expected, _sandbox.Run("table --input @/in.csv -o @/new.csv -o @/NEW.csv").Code);
        Assert.Equal(expected, _sandbox.Run("table --input @/in.csv -o @/IN.csv").Code);
        Assert.Equal(Input, _sandbox.Read("in.csv"));
    }

    [Theory]
    [InlineData(">>", "standard output")]
    [InlineData("2>>", "standard error")]
    public void The_log_of_the_run_is_not_replaced(string redirection, string stream)
    {
        _sandbox.Write("log.txt", "before\n");
        Outcome run = _sandbox.Shell($"eos {Table} -o log.txt {redirection} log.txt");
        Assert.Equal(2, run.Code);
        Assert.Contains($"is also where {stream} goes", run.Error + _sandbox.Read("log.txt"), StringComparison.Ordinal);
        Assert.StartsWith("before\n", _sandbox.Read("log.txt"), StringComparison.Ordinal);
    }

    [Fact]
    public void The_null_device_takes_any_number_of_outputs() =>
        _sandbox.Shell($"eos {Table} --format csv -o /dev/null -o /dev/null -o - > /dev/null").Succeeded();

    [Fact]
    public void Hdf5_is_refused_for_a_stream() =>
        _sandbox
            .Shell($"ln -s /dev/stdout out.h5; eos {Table} -o out.h5")
            .Failed(2, "HDF5 can only be written to a file");

    [Fact]
    public void A_replaced_file_keeps_its_permissions_owner_and_symbolic_link()
    {
        // Only root can give the file away; for anyone else it stays their own.
        const string Status = "ls -n real.csv | awk '{ print $1, $3, $4 }'";
        _sandbox.Shell("touch real.csv; chmod 660 real.csv; chown 7:9 real.csv || true").Succeeded();
        string before = _sandbox.Shell(Status).Succeeded().Output;
        _sandbox.Shell($"ln -s real.csv link.csv; eos {Table} -o link.csv; test -L link.csv").Succeeded();
        Assert.Equal(before, _sandbox.Shell(Status).Succeeded().Output);
        Assert.StartsWith("# eos-result", _sandbox.Read("real.csv"), StringComparison.Ordinal);
    }

    [Fact]
    public void A_private_file_is_private_while_it_is_written()
    {
        const string Look = "until [ -e .eos-*.partial ]; do sleep 0.05; done; ls -l .eos-*.partial > seen";
        const string Run = "eos table --input - -o out.csv";
        _sandbox
            .Shell($"touch out.csv; chmod 600 out.csv; {{ {Sandbox.EnoughRowsToStart}; {Look}; }} | {Run}")
            .Succeeded();
        Assert.StartsWith("-rw-------", _sandbox.Read("seen"), StringComparison.Ordinal);
    }

    [Fact]
    public void Leaving_a_hard_link_behind_is_a_warning()
    {
        Outcome run = _sandbox.Shell($"echo earlier > out.csv; ln out.csv backup; eos {Table} -o out.csv").Succeeded();
        Assert.Contains("warning: 'out.csv' had other hard links", run.Error, StringComparison.Ordinal);
        Assert.Equal("earlier\n", _sandbox.Read("backup"));
    }

    [Fact]
    public void A_name_may_be_as_long_as_the_file_system_allows()
    {
        string name = $"{new string('n', 251)}.csv";
        _sandbox.Run($"table --input @/in.csv -o @/{name}").Succeeded();
        Assert.Equal(["in.csv", name], _sandbox.Files);
    }

    [Fact]
    public void A_later_output_that_cannot_be_written_leaves_the_earlier_files()
    {
        _sandbox.Write("out.csv", "earlier");
        _sandbox.Shell($"eos {Table} --format csv -o out.csv -o /dev/full").Failed(1, "cannot write '/dev/full'");
        Assert.Equal("earlier", _sandbox.Read("out.csv"));
        Assert.Equal(["in.csv", "out.csv"], _sandbox.Files);
    }

    [Fact]
    public void A_file_that_cannot_take_its_name_costs_no_other_and_the_run_says_which_were_written()
    {
        const string Obstruct = "until [ -e .eos-*c.csv.partial ]; do sleep 0.05; done; mkdir b.csv";
        _sandbox
            .Shell($"{{ {Sandbox.EnoughRowsToStart}; {Obstruct}; }} | eos table --input - -o a.csv -o b.csv -o c.csv")
            .Failed(1, "wrote a.csv", "cannot write 'b.csv'", "wrote c.csv");
        Assert.Equal(["a.csv", "c.csv", "in.csv"], _sandbox.Files);
    }

    [Fact]
    public void A_bad_output_name_is_refused_before_the_search_for_melting_points() =>
        _sandbox
            .Run("melt --model ideal --rho 1e6 --composition c12 -o @/missing/out.csv")
            .Failed(2, "its folder does not exist");
}
