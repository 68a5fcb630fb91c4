namespace Eos.Plots.Charts;

/// <summary>
/// A picture as data: columns of panels. A column shares its horizontal axis, and a row its vertical one.
/// </summary>
internal sealed record Chart(string Title, Panel[][] Columns)
{
    /// <summary>What the picture leaves out.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];
}
