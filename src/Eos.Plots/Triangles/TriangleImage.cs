using Eos.Plots.Pages;
using Eos.Plots.Painting;
using ScottPlot;
using SkiaSharp;

namespace Eos.Plots.Triangles;

/// <summary>A panel's colours, which are interpolated over each facet.</summary>
internal sealed class TriangleImage
{
    // A pixel this far outside a facet, as a share of its size, still belongs to it, so that rounding leaves no seams.
    private const double Seam = 1e-9;

    private readonly Liquidus _liquidus;
    private readonly TriangleFrame _frame;
    private readonly int _width;
    private readonly int _height;

    // By pixel, from the top left. Outside the table they are NaN and null.
    private readonly double[] _valueAt;
    private readonly int?[] _nearestRow;

    public TriangleImage(Liquidus liquidus, double[] values, bool followsSolid, TriangleFrame frame)
    {
        _liquidus = liquidus;
        _frame = frame;
        _width = (int)(Raster.PixelsPerUnit * frame.Area.Width);
        _height = (int)(Raster.PixelsPerUnit * frame.Area.Height);
        _valueAt = [.. Enumerable.Repeat(double.NaN, _width * _height)];
        _nearestRow = new int?[_width * _height];
        foreach (Facet facet in liquidus.Facets)
        {
            Fill(facet.Corners, new(facet, liquidus, values, followsSolid));
        }
    }

    /// <summary>The rows whose liquids are nearest to some place in view.</summary>
    public IEnumerable<int> Rows => _nearestRow.Distinct().OfType<int>();

    /// <summary>The row whose liquid is nearest to a place; null outside the table.</summary>
    public int? RowAt(Coordinates shares) =>
        _nearestRow[(int)((1 - shares.Y) * _height) * _width + (int)(shares.X * _width)];

    public Raster ToRaster(ColourBar colours)
    {
        var pixels = new SKColor[_valueAt.Length];
        for (int pixel = 0; pixel < pixels.Length; pixel++)
        {
            Color colour = colours.Of(_valueAt[pixel]);
            bool isHatched = colours.HatchesNegative && _valueAt[pixel] < 0;
            bool isStripe = isHatched && Hatching.Covers(across: pixel % _width, down: pixel / _width);
            pixels[pixel] = (isStripe ? Hatching.Over(colour) : colour).ToSKColor();
        }

        return new(_frame.Area, _width, pixels);
    }

    private static double Area(Coordinates a, Coordinates b, Coordinates c) =>
        ((b.X - a.X) * (c.Y - a.Y) - (c.X - a.X) * (b.Y - a.Y)) / 2;

    /// <summary>The pixels whose centres may lie between the least and the greatest of some places.</summary>
    private static IEnumerable<int> Spanned(IEnumerable<double> places, int count)
    {
        int first = (int)Math.Clamp(places.Min(), 0, count);
        int end = (int)Math.Clamp(places.Max() + 1, 0, count);
        return Enumerable.Range(first, end - first);
    }

    private Coordinates InImage(int row)
    {
        Coordinates shares = _frame.SharesOf(_liquidus.Liquids[row]);
        return new(shares.X * _width, (1 - shares.Y) * _height);
    }

    private void Fill(int[] rows, FacetValues values)
    {
        Coordinates[] corners = [.. rows.Select(InImage)];
        int[] columns = [.. Spanned(corners.Select(corner => corner.X), _width)];
        double area = Area(corners[0], corners[1], corners[2]);
        double[] weights = new double[rows.Length];
        foreach (int down in Spanned(corners.Select(corner => corner.Y), _height))
        {
            foreach (int across in columns)
            {
                // A corner's weight is the share of the facet that lies opposite it.
                var centre = new Coordinates(across + 0.5, down + 0.5);
                weights[0] = Area(centre, corners[1], corners[2]) / area;
                weights[1] = Area(corners[0], centre, corners[2]) / area;
                weights[2] = Area(corners[0], corners[1], centre) / area;
                if (Array.TrueForAll(weights, weight => weight >= -Seam))
                {
                    _valueAt[down * _width + across] = values.At(weights);
                    _nearestRow[down * _width + across] = rows[Array.IndexOf(weights, weights.Max())];
                }
            }
        }
    }
}
