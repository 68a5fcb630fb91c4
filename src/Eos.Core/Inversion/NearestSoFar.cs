namespace Eos.Inversion;

/// <summary>Of the states that it is offered for each point, keeps the one that comes nearest to the target.</summary>
/// <param name="aim">The line whose quantity and targets count, and whose rows hold the states.</param>
internal sealed class NearestSoFar(Line aim)
{
    // A state must be nearer by this share of the quantity. Less is a ripple of the fits, no reason to leave an end.
    private const double LeastGain = 1e-10;

    private readonly double[]?[] _rows = new double[aim.Count][];
    private readonly Validity[] _outcomes = new Validity[aim.Count];

    public bool Has(int point) => _rows[point] is not null;

    public StateRow RowOf(int point) => new(_rows[point]);

    /// <summary>Keeps the point's latest state if it is the nearest so far.</summary>
    public void Offer(int point, Validity outcome)
    {
        double value = aim.Rows[point][aim.Quantity];
        if (!Has(point) || IsNearer(value, RowOf(point)[aim.Quantity], aim.Targets[point]))
        {
            Keep(point, outcome);
        }
    }

    /// <summary>Keeps the point's latest state, however far it is.</summary>
    public void Keep(int point, Validity outcome)
    {
        _rows[point] = aim.Rows.Save(point);
        _outcomes[point] = outcome;
    }

    /// <summary>Puts the kept state back in the point's row. Returns TwoPhase if it is a mixture.</summary>
    public Validity Restore(int point)
    {
        aim.Rows.Restore(point, _rows[point]!);
        return _outcomes[point];
    }

    private static bool IsNearer(double value, double kept, double target)
    {
        if (!double.IsFinite(kept))
        {
            return double.IsFinite(value);
        }

        // A huge target would swamp both values, so it is first brought to the nearer of them.
        double within = Math.Max(Math.Min(value, kept), Math.Min(target, Math.Max(value, kept)));
        double gain = Math.Abs(kept - within) - Math.Abs(value - within);
        return gain > LeastGain * Math.Abs(kept);
    }
}
