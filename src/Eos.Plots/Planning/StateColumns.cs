using Eos.Plots.Charts;

namespace Eos.Plots.Planning;

/// <summary>One model's phases and flags, which curves show if the table has them.</summary>
internal sealed class StateColumns(PlotData data, int model, bool marksFlags)
{
    private readonly IReadOnlyList<double>? _phases = data.Request(model, "phase");
    private readonly IReadOnlyList<double>? _flags = marksFlags ? data.Request(model, "flags") : null;

    public IEnumerable<string> Warnings()
    {
        if (_phases is null)
        {
            yield return "the table lacks the column 'phase', so the curves do not show where they freeze";
        }

        if (_flags is null && marksFlags)
        {
            yield return "the table lacks the column 'flags', so the curves do not show which points are flagged";
        }
    }

    public PointStates OfSlice(Slicing slicing, int slice) =>
        new(
            _phases is null ? null : slicing.Slice(_phases, slice),
            _flags is null ? null : slicing.Slice(_flags, slice)
        );
}
