using Eos.Plots.Pages;
using ScottPlot;

namespace Eos.Plots.Triangles;

/// <summary>The border of a triangle's panel, with its ticks and titles. All panels have the same.</summary>
internal interface ITriangleAxes
{
    PixelSize PanelSize { get; }

    /// <summary>How far the text reaches beyond the panel on each side.</summary>
    PixelPadding Margins { get; }

    IEnumerable<IShape> Around(TriangleFrame frame);
}
