namespace Eos.Plots.Charts;

/// <summary>One frame with its two axes.</summary>
internal abstract record Panel(AxisStyle X, AxisStyle Y);

/// <summary>Curves, under a caption that says what is held fixed.</summary>
internal sealed record CurvePanel(AxisStyle X, AxisStyle Y, Curve[] Curves, string Caption = "") : Panel(X, Y);

/// <summary>Values over an even grid, [x, y], with lines and marked regions on top.</summary>
internal sealed record MapPanel(
    AxisStyle X,
    AxisStyle Y,
    AxisStyle Colour,
    double[,] Values,
    Curve[] Lines,
    Curve[] Marks
) : Panel(X, Y);
