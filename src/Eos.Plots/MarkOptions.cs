namespace Eos.Plots;

/// <summary>One of <see cref="FigureOptions.Marks"/>: values from elsewhere, such as a paper's.</summary>
public sealed class MarkOptions
{
    /// <summary>Whose values they are, for the legend.</summary>
    public required string Label { get; init; }

    /// <summary>One point or more.</summary>
    public required IReadOnlyList<MarkPoint> Points { get; init; }
}
