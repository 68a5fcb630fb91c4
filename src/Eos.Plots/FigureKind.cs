namespace Eos.Plots;

/// <summary>The ways to draw states and comparisons.</summary>
public enum FigureKind
{
    /// <summary>A curve for each model, above a panel of their differences.</summary>
    Curves,

    /// <summary>Each term's contribution, and their total.</summary>
    Terms,

    /// <summary>A quantity over a grid, or its difference between two models, with melting line and flags.</summary>
    Map,

    /// <summary>Each term's contribution as a share of their total.</summary>
    Shares,
}
