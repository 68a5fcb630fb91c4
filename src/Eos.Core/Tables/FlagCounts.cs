using Eos.Common.Text;
using Eos.Evaluation;

namespace Eos.Tables;

/// <summary>How many of one model's rows carry each flag.</summary>
public sealed class FlagCounts
{
    private readonly Dictionary<Validity, long> _bySet = [];

    internal FlagCounts(Model model) => Model = model;

    /// <summary>The model.</summary>
    public Model Model { get; }

    /// <summary>How many rows there are.</summary>
    public long Total { get; private set; }

    /// <summary>How many carry any flag.</summary>
    public long Flagged => _bySet.Values.Sum();

    /// <summary>How many carry this flag.</summary>
    public long CountOf(Validity flag) => _bySet.Where(set => set.Key.HasFlag(flag)).Sum(set => set.Value);

    /// <summary>The counts in a line: <c>pc2010: 3 of 200 points flagged: photons 3</c>.</summary>
    public override string ToString()
    {
        IEnumerable<string> counts =
            from entry in FlagNames.All
            let count = CountOf(entry.Flag)
            where count > 0
            select $"{entry.Name} {count}";
        string summary = $"{Model.Name}: {Flagged} of {Wording.Count(Total, "point")} flagged";
        return Flagged == 0 ? summary : $"{summary}: {string.Join(", ", counts)}";
    }

    internal void Add(ReadOnlySpan<double> flags)
    {
        Total += flags.Length;

        // Neighbouring rows mostly have the same flags, so they are counted a run at a time.
        while (!flags.IsEmpty)
        {
            int length = 1;
            while (length < flags.Length && flags[length] == flags[0])
            {
                length++;
            }

            var set = (Validity)flags[0];
            if (set != Validity.None)
            {
                _bySet[set] = _bySet.GetValueOrDefault(set) + length;
            }

            flags = flags[length..];
        }
    }
}
