namespace Eos.Plots.Charts;

/// <summary>Points to join. The style picks a colour; no label means no legend entry.</summary>
internal sealed record Curve(string Label, double[] X, double[] Y, int Style, bool IsDotted = false)
{
    /// <summary>The phase and flags of its points. Curves through the same states share one object.</summary>
    public PointStates States { get; init; } = PointStates.Unknown;

    /// <summary>The points that are known not to join the one before, whatever the axes make of the step.</summary>
    public int[] Gaps { get; init; } = [];
}
