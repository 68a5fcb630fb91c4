using ScottPlot;
using SkiaSharp;

namespace Eos.Plots.Painting;

/// <summary>A ScottPlot plot whose data fill an area. Its ticks and colour bar lie outside that.</summary>
internal sealed record PlotLayer(Plot Plot, PixelRect Area) : ILayer
{
    public void Paint(SKCanvas canvas, int width, int height)
    {
        Plot.Layout.Fixed(new PixelPadding(Area.Left, width - Area.Right, height - Area.Bottom, Area.Top));
        Plot.Render(canvas, width, height);
    }
}
