namespace Eos.Plots.Charts;

/// <summary>One frame with its two axes.</summary>
internal abstract record Panel(AxisStyle X, AxisStyle Y)
{
    /// <summary>Whether it shows how the curves of the panel above differ, or the two models of a map.</summary>
    public bool IsDifference { get; init; }
}

/// <summary>Curves, under a caption that says what is held fixed.</summary>
internal sealed record CurvePanel(AxisStyle X, AxisStyle Y, Curve[] Curves, string Caption = "") : Panel(X, Y)
{
    public MarkSet[] Marks { get; init; } = [];
}

/// <summary>A bar for each category of the vertical axis. The horizontal axis has its scale and range set.</summary>
internal sealed record BarPanel(AxisStyle X, AxisStyle Y, Bar[] Bars) : Panel(X, Y);

/// <summary>Values over a grid, in the order of its table's rows, with lines on top.</summary>
internal sealed record MapPanel(AxisStyle X, AxisStyle Y, AxisStyle Colour, MapGrid Grid, double[] Values) : Panel(X, Y)
{
    public required Validity[] Flags { get; init; }

    public required bool MarksFlags { get; init; }

    public required Curve[] MeltingLines { get; init; }

    public required Curve[] Tracks { get; init; }
}
