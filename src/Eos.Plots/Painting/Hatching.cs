using Eos.Plots.Pages;
using ScottPlot;
using SkiaSharp;

namespace Eos.Plots.Painting;

/// <summary>The diagonal stripes over a map's negative cells. They leave most of each cell its colour.</summary>
internal static class Hatching
{
    // In pixels of the map's image.
    private const int Period = 12;
    private const int Stripe = 2;

    // Stripes are pale on every colour. A change to dark ones would look like an edge in the data.
    private const double WhiteOfStripe = 0.65;

    /// <summary>The stripes fall to the right, across the features of a plasma, most of which rise.</summary>
    public static bool Covers(int across, int down) => (across + (Period - 1) * down) % Period < Stripe;

    public static Color Over(Color colour) => colour.MixedWith(Colors.White, WhiteOfStripe);

    /// <summary>A sample for the legend.</summary>
    public static Raster Sample(PixelRect area)
    {
        int width = (int)(Raster.PixelsPerUnit * area.Width);
        int height = (int)(Raster.PixelsPerUnit * area.Height);
        IEnumerable<SKColor> pixels =
            from down in Enumerable.Range(0, height)
            from across in Enumerable.Range(0, width)
            select (Covers(across, down) ? Over(Palette.Neutral) : Palette.Neutral).ToSKColor();
        return new(area, width, [.. pixels]);
    }
}
