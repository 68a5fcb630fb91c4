using ScottPlot;

namespace Eos.Plots.Pages;

/// <summary>How a line is drawn.</summary>
internal sealed record Pen(Color Colour, LinePattern Pattern, float Width);
