namespace Eos.Plots.Charts;

/// <summary>One bar of a <see cref="BarPanel"/>.</summary>
internal sealed record Bar(double Value, bool IsFlagged)
{
    /// <summary>The median size, where the value is the largest of several.</summary>
    public double? Median { get; init; }
}
