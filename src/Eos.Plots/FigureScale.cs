namespace Eos.Plots;

/// <summary>The scale of an axis or a colour bar.</summary>
public enum FigureScale
{
    /// <summary>Even in the value.</summary>
    Linear,

    /// <summary>Even in the logarithm. Negative values are drawn by their size.</summary>
    Log,
}
