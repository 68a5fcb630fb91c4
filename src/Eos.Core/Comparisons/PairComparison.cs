using Eos.Points;
using Eos.Tables;

namespace Eos.Comparisons;

/// <summary>How one model differs from the first, gathered block by block.</summary>
internal sealed class PairComparison(ModelRun first, ModelRun other, Quantity[] quantities, int capacity)
{
    private PhaseDisagreement _firstIsLiquid = PhaseDisagreement.Nowhere(first.Eos.Model, other.Eos.Model);
    private PhaseDisagreement _firstIsSolid = PhaseDisagreement.Nowhere(other.Eos.Model, first.Eos.Model);
    private long _points;

    public Model Other => other.Eos.Model;

    public DifferenceTally[] Tallies { get; } =
    [.. quantities.Select(quantity => new DifferenceTally(quantity, capacity))];

    public void Add(PointBlock block)
    {
        ArraySegment<double> rho = first["rho"];
        ArraySegment<double> temperature = first["T"];
        ArraySegment<double> phase = first["phase"];
        ArraySegment<double> otherPhase = other["phase"];

        // A point with no state has the phase NaN, and disagrees with nothing.
        bool Disagree(int i) => Math.Abs(phase[i] - otherPhase[i]) > 0;
        Place PlaceOf(int i) => new(rho[i], temperature[i], block.FractionsOf(i).ToArray(), Disagree(i));

        foreach (DifferenceTally tally in Tallies)
        {
            tally.Add(first[tally.Quantity.Name], other[tally.Quantity.Name], PlaceOf);
        }

        foreach (int i in Enumerable.Range(0, block.Count).Where(Disagree))
        {
            if (phase[i] == (int)Phase.Liquid)
            {
                _firstIsLiquid = _firstIsLiquid.With(rho[i], temperature[i]);
            }
            else
            {
                _firstIsSolid = _firstIsSolid.With(rho[i], temperature[i]);
            }
        }

        _points += block.Count;
    }

    public ComparisonReport Report() =>
        new()
        {
            First = first.Eos.Model.Name,
            Other = Other.Name,
            Points = _points,
            Settings = [.. ChangedSettings()],
            Differences = [.. Tallies.Select(Summary)],
            PhaseDisagreements = [.. new[] { _firstIsLiquid, _firstIsSolid }.Where(region => region.Points > 0)],
        };

    private IEnumerable<SettingChange> ChangedSettings() =>
        from setting in ModelSettings.ThatDiffer([first.Eos.Model, Other])
        select new SettingChange(setting.Key, First: setting.Values[0], Other: setting.Values[1]);

    private Difference Summary(DifferenceTally tally) =>
        new()
        {
            Quantity = tally.Quantity.Name,
            Largest = tally.Largest,
            Median = tally.Median,
            LargestAt = tally.Worst is null ? null : new(tally.Worst.Rho, tally.Worst.Temperature),
            Cause = tally.Worst is null ? null : DifferenceCause.Of(tally.Quantity, tally.Worst, first.Eos, other.Eos),
            Unmatched = tally.Unmatched,
        };
}
