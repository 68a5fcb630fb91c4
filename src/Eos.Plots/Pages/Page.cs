using SkiaSharp;

namespace Eos.Plots.Pages;

/// <summary>A finished picture, which every format paints alike. Lengths are in the pixels of an SVG.</summary>
internal sealed record Page(int Width, int Height, IReadOnlyList<IShape> Shapes)
{
    public void Paint(SKCanvas canvas)
    {
        using var white = new SKPaint { Color = SKColors.White };
        canvas.DrawRect(0, 0, Width, Height, white);
        foreach (IShape shape in Shapes)
        {
            shape.Paint(canvas);
        }
    }
}
