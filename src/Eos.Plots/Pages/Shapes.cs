using ScottPlot;
using SkiaSharp;

namespace Eos.Plots.Pages;

/// <summary>A line through points.</summary>
internal sealed record Stroke(Pixel[] Points, Pen Pen) : IShape
{
    public void Paint(SKCanvas canvas)
    {
        using var paint = ScottPlot.Paint.NewDisposablePaint();
        var style = new LineStyle(Pen.Width, Pen.Colour, Pen.Pattern) { StrokeJoin = SKStrokeJoin.Round };
        Drawing.DrawLines(canvas, paint, Points, style);
    }
}

/// <summary>A marker.</summary>
internal sealed record Dot(Pixel Centre, MarkerShape Shape, float Size, Color Colour) : IShape
{
    private const float LineWidth = 1.2f;

    public void Paint(SKCanvas canvas)
    {
        using var paint = ScottPlot.Paint.NewDisposablePaint();
        var style = new MarkerStyle(Shape, Size, Colour) { LineWidth = LineWidth };
        Drawing.DrawMarker(canvas, paint, Centre, style);
    }
}

/// <summary>A filled polygon.</summary>
internal sealed record Patch(Pixel[] Corners, Color Colour) : IShape
{
    public static Patch Of(PixelRect area, Color colour) =>
        new([area.TopLeft, area.TopRight, area.BottomRight, area.BottomLeft], colour);

    public void Paint(SKCanvas canvas)
    {
        using var path = new SKPath();
        path.AddPoly([.. Corners.Select(corner => corner.ToSKPoint())]);
        using var paint = new SKPaint { Color = Colour.ToSKColor(), IsAntialias = true };
        canvas.DrawPath(path, paint);
    }
}

/// <summary>Shapes that make one symbol, from the bottom up.</summary>
internal sealed record Group(IShape[] Parts) : IShape
{
    public void Paint(SKCanvas canvas)
    {
        foreach (IShape part in Parts)
        {
            part.Paint(canvas);
        }
    }
}

/// <summary>An image, in rows from the top down, that fills an area.</summary>
internal sealed record Raster(PixelRect Area, int Columns, SKColor[] Colours) : IShape
{
    /// <summary>Colours are painted this finely, since a viewer would blur an image of one pixel a cell.</summary>
    public const int PixelsPerUnit = 2;

    public void Paint(SKCanvas canvas)
    {
        using var bitmap = new SKBitmap(Columns, Colours.Length / Columns, isOpaque: true) { Pixels = Colours };
        using var image = SKImage.FromBitmap(bitmap);
        canvas.DrawImage(image, Area.ToSKRect());
    }
}
