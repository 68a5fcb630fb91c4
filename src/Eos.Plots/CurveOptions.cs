namespace Eos.Plots;

/// <summary>One of <see cref="FigureOptions.Curves"/>.</summary>
public sealed class CurveOptions
{
    /// <summary>Its entry in the legend. Default: its own <see cref="Y"/>, or else its model's name.</summary>
    public string? Label { get; init; }

    /// <summary>The name of one of the table's models. Default: the first.</summary>
    public InputText? Model { get; init; }

    /// <summary>A column, or a sum of columns. Default: the figure's <see cref="FigureOptions.Y"/>.</summary>
    public InputText? Y { get; init; }
}
