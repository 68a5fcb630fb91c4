using Eos.Plots;
using SkiaSharp;

namespace Eos.Tests.Plots;

/// <summary>The second and third species' fractions at a place of a picture.</summary>
internal readonly record struct Place(double X, double Y);

/// <summary>One panel of a phase diagram of three species, read in fractions as a reader would with a ruler.</summary>
internal sealed class TrianglePicture(Picture picture, byte[] png, int panel = 0)
{
    private const float WidthOfFloatingLine = 2.4f;
    private const float WidthAroundTooth = 2;
    private const float WidthOfTieLine = 1.1f;
    private const float WidthAroundHead = 1.4f;

    public Picture Picture => picture;

    /// <summary>The corners of a rectangular view; null for the whole triangle.</summary>
    public (Place Low, Place High)? View { get; init; }

    public SKRect Area => picture.Panels[panel];

    public Place[][] FloatingLines => [.. Traces(WidthOfFloatingLine)];

    public Place[] TipsOfTeeth => [.. Traces(WidthAroundTooth).Select(tooth => tooth[1])];

    public Place[] TipsOfArrows => [.. Traces(WidthAroundHead).Select(head => head[1])];

    public (Place Liquid, Place Solid)[] TieLines => [.. Traces(WidthOfTieLine).Select(line => (line[0], line[1]))];

    public static TrianglePicture Of(Figure figure, int panel = 0, (Place Low, Place High)? view = null) =>
        new(Picture.Of(figure), figure.ToPng(), panel) { View = view };

    public Place PlaceAt(SKPoint point)
    {
        double across = (point.X - Area.Left) / Area.Width;
        double up = (Area.Bottom - point.Y) / Area.Height;
        return View is (Place low, Place high)
            ? new(double.Lerp(low.X, high.X, across), double.Lerp(low.Y, high.Y, up))
            : new(across - up / 2, up);
    }

    public SKPoint PointOf(double x, double y)
    {
        (double across, double up) = View is (Place low, Place high)
            ? ((x - low.X) / (high.X - low.X), (y - low.Y) / (high.Y - low.Y))
            : (x + y / 2, y);
        return new(Area.Left + (float)across * Area.Width, Area.Bottom - (float)up * Area.Height);
    }

    public SKColor ColourAt(double x, double y) => ColourAt(PointOf(x, y));

    /// <summary>The colour beside a label of the only colour bar.</summary>
    public SKColor ColourOnBar(string label)
    {
        SKRect bar = picture.Frames.Except(picture.Panels).Single();
        return ColourAt(new(bar.MidX, picture.TicksOfBar().Single(tick => tick.Text == label).Anchor.Y));
    }

    private SKColor ColourAt(SKPoint point)
    {
        using var bitmap = SKBitmap.Decode(png);
        return bitmap.GetPixel((int)(2 * point.X), (int)(2 * point.Y));
    }

    private IEnumerable<Place[]> Traces(float width) =>
        from trace in picture.Traces
        where trace.Width == width && trace.Points.All(SKRect.Inflate(Area, 10, 10).Contains)
        select trace.Points.Select(PlaceAt).ToArray();
}
