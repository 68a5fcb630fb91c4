using Eos.Plots.Charts;

namespace Eos.Plots.Planning;

/// <summary>One model's phases and flags, which a figure shows if the table has them.</summary>
internal sealed class StateColumns(PlotData data, int model, bool marksFlags)
{
    public IReadOnlyList<double>? Phases { get; } = data.Request(model, "phase");

    public IReadOnlyList<double>? Flags { get; } = data.Request(model, "flags");

    public IEnumerable<string> Warnings()
    {
        if (Phases is null)
        {
            yield return "the table lacks the column 'phase', so the figure does not show where it freezes";
        }

        if (Flags is null && marksFlags)
        {
            yield return "the table lacks the column 'flags', so the figure does not show which points are flagged";
        }
    }

    public Validity FlagsAt(int point) => Flags is null ? Validity.None : (Validity)Flags[point];

    public PointStates OfSlice(Slicing slicing, int slice)
    {
        double[]? phases = Phases is null ? null : slicing.Slice(Phases, slice);
        double[]? flags = Flags is null ? null : slicing.Slice(Flags, slice);
        return new(phases, flags) { MarksFlags = marksFlags };
    }
}
