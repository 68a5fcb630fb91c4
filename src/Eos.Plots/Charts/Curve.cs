namespace Eos.Plots.Charts;

/// <summary>Points to join or to mark. The style picks a colour or a marker; no label means no legend entry.</summary>
internal sealed record Curve(string Label, double[] X, double[] Y, int Style, bool IsDotted = false);
