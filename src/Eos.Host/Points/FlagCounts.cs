using Eos.Common.Text;
using Eos.Evaluation;
using Eos.Host.Cli;

namespace Eos.Host.Points;

/// <summary>How many points carry each flag.</summary>
internal sealed class FlagCounts
{
    private readonly long[] _byCombination = new long[1 << FlagNames.All.Length];

    public void Add(ReadOnlySpan<double> flags)
    {
        foreach (double combination in flags)
        {
            _byCombination[(int)combination]++;
        }
    }

    public void Report(Terminal terminal, string model)
    {
        long total = _byCombination.Sum();
        if (total > _byCombination[0])
        {
            IEnumerable<string> counts =
                from entry in FlagNames.All
                let count = _byCombination.Where((_, combination) => ((Validity)combination).HasFlag(entry.Flag)).Sum()
                where count > 0
                select $"{entry.Name} {count}";
            terminal.Note(
                $"{model}: {total - _byCombination[0]} of {Wording.Count(total, "point")} flagged: {string.Join(", ", counts)}"
            );
        }
    }
}
