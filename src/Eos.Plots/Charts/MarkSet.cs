namespace Eos.Plots.Charts;

/// <summary>Values from elsewhere, all of one phase. They are drawn as symbols, and are not joined.</summary>
internal sealed record MarkSet(Curve Points, Phase Phase);
