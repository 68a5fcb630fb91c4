using System.Text.RegularExpressions;
using Eos.Common.Text;

namespace Eos.Tests.Host;

/// <summary>What is printed for a person at a terminal, for a pipe, and beside a plot.</summary>
public sealed class PrintedTableTests : IDisposable
{
    private const string Melt = "melt --composition c12 --rho 1e4,1e8";
    private const string Diagram = "phase-diagram --species c12,o16 --rho 3e6 --x 0.5,0.7";
    private const string Table = "table --composition c12 --rho 1e6 --temperature 1e7,1e8 --columns rho,T,P,phase";

    private readonly Sandbox _sandbox = new();

    public void Dispose() => _sandbox.Dispose();

    [Theory]
    [InlineData(Melt)]
    [InlineData(Diagram)]
    [InlineData(Table)]
    [InlineData($"{Table} -o -")]
    [InlineData($"{Melt} --model pc2000 --model skye2021")]
    public void A_terminal_shows_six_digits_under_their_names_and_no_provenance(string command)
    {
        Outcome piped = _sandbox.Run(command).Succeeded();
        string[] lines = _sandbox.Run(command, onScreen: true).Succeeded().Output.TrimEnd().Split('\n');
        Assert.Equal(piped.Lines[0].Split(','), lines[0].Split(' ', StringSplitOptions.RemoveEmptyEntries));

        int end = lines[0].IndexOf(" T ", StringComparison.Ordinal) + " T".Length;
        IEnumerable<string> shown = lines.Skip(1).Select(line => line[..end].Split(' ')[^1]);
        Assert.Equal(["[K]", .. piped.Numbers("T").Select(value => NumberText.Brief(value, 6))], shown);
    }

    [Fact]
    public void A_format_or_a_file_is_the_same_on_a_terminal()
    {
        Assert.Equal(_sandbox.Run(Melt).Succeeded(), _sandbox.Run($"{Melt} --format csv", onScreen: true));
        _sandbox.Run($"{Melt} -o @/melt.csv", onScreen: true).Succeeded();
        Assert.Equal(_sandbox.Run(Melt).Output, _sandbox.Read("melt.csv"));
    }

    [Fact]
    public void A_later_and_wider_cell_brings_a_new_head()
    {
        string narrowRows = string.Concat(Enumerable.Repeat("a,1e6,1e7\n", 40_000));
        _sandbox.Write("in.csv", $"id,rho,T\n{narrowRows}longer,1e6,1e7\n");

        Outcome run = _sandbox.Run("table --input @/in.csv --keep id --composition c12 --columns T", onScreen: true);

        run.Succeeded();
        Assert.Equal(["id    T", "id        T"], run.Lines.Where(line => line.StartsWith('i')));
        Assert.Equal("longer  1e7", run.Lines[^1]);
    }

    [Fact]
    public void A_real_terminal_is_told_from_a_pipe()
    {
        string shown = _sandbox.Shell($"script -qec 'eos {Melt}' /dev/null < /dev/null").Succeeded().Output;
        Assert.Matches(new Regex(@"\A +rho +T +Gamma"), shown);
        string piped = _sandbox.Shell($"script -qec 'eos {Melt} | cat' /dev/null < /dev/null").Succeeded().Output;
        Assert.Contains("\nrho,T,Gamma", piped, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(Melt)]
    [InlineData(Diagram)]
    public void A_plotted_table_is_printed_only_if_a_format_is_given(string command)
    {
        Outcome plain = _sandbox.Run(command).Succeeded();
        Outcome plotted = _sandbox.Run($"{command} --plot @/plot.svg").Succeeded();
        Outcome withFormat = _sandbox.Run($"{command} --plot @/plot.svg --format csv").Succeeded();

        Assert.Equal("", plotted.Output);
        Assert.NotEqual("", withFormat.Output);
        Assert.Equal(plain.Output, withFormat.Output);
    }
}
