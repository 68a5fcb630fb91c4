using Eos.Plots.Charts;
using Eos.Plots.Pages;
using ScottPlot;
using SkiaSharp;

namespace Eos.Plots.Painting;

/// <summary>Draws a map: its colours with their bar, its marks and its lines.</summary>
internal static class MapPainter
{
    private const float LineWidth = 2.4f;

    // A white edge keeps a line visible on any colour.
    private static readonly Pen Edge = new(Colors.White, LinePattern.Solid, Width: 4.5f);

    // Black, then the colours that the map and its melting line do not have.
    private static readonly int[] TrackStyles = [0, 4, 5, 7, 11];

    public static List<IShape> Draw(MapPanel map, Frame frame, ColourBar colours, ChartLegend legend)
    {
        List<IShape> shapes = [Cells(map, frame, colours)];
        colours.Explain(legend, zero: map.Colour.IsOfTerms && !map.IsDifference ? "absent" : "exactly 0");

        // All edges come first, so that none covers another line.
        shapes.AddRange(map.MeltingLines.Concat(map.Tracks).SelectMany(line => frame.Line(line, Edge)));
        shapes.AddRange(map.MeltingLines.SelectMany(line => Named(line, MeltingPen(line), frame, legend)));

        // Some flags hold only in a thin strip along the melting line, which would hide their marks.
        if (map.MarksFlags)
        {
            shapes.AddRange(FlagMarks.Over(FlaggedArea.Of(map, frame, colours), legend));
        }

        shapes.AddRange(map.Tracks.SelectMany(track => Named(track, TrackPen(track), frame, legend)));
        shapes.AddRange(colours.Beside(frame.Area));
        return shapes;
    }

    /// <summary>Draws a line, and names it in the legend if any of it is in view.</summary>
    private static IShape[] Named(Curve line, Pen pen, Frame frame, ChartLegend legend)
    {
        IShape[] drawn = [.. frame.Line(line, pen)];
        if (drawn.Length > 0)
        {
            legend.AddLine(line.Label, pen);
        }

        return drawn;
    }

    private static Pen MeltingPen(Curve line) =>
        line.IsDotted
            ? new(Palette.Black, LinePattern.Dotted, LineWidth)
            : new(Palette.Vermilion, LinePattern.Solid, LineWidth);

    private static Pen TrackPen(Curve track)
    {
        Color colour = Palette.Colour(TrackStyles[track.Style % TrackStyles.Length]);
        return new(colour, track.Style < TrackStyles.Length ? LinePattern.Solid : LinePattern.DenselyDashed, LineWidth);
    }

    private static Raster Cells(MapPanel map, Frame frame, ColourBar colours)
    {
        int width = (int)(Raster.PixelsPerUnit * frame.Area.Width);
        int height = (int)(Raster.PixelsPerUnit * frame.Area.Height);
        int?[] columns =
        [
            .. Enumerable.Range(0, width).Select(i => map.Grid.ColumnOf(frame.X.ValueAt((i + 0.5) / width))),
        ];
        Color[] colourOfPoint = [.. map.Values.Select(colours.Of)];
        var pixels = new SKColor[width * height];
        for (int j = 0; j < height; j++)
        {
            int? row = map.Grid.RowOf(frame.Y.ValueAt(1 - (j + 0.5) / height));
            for (int i = 0; i < width; i++)
            {
                Color colour = Colors.White;
                if (columns[i] is { } column && row is not null)
                {
                    int point = map.Grid.PointAt(column, row.Value);
                    bool isStripe = colours.HatchesNegative && map.Values[point] < 0 && Hatching.Covers(i, j);
                    colour = isStripe ? Hatching.Over(colourOfPoint[point]) : colourOfPoint[point];
                }

                pixels[j * width + i] = colour.ToSKColor();
            }
        }

        return new(frame.Area, width, pixels);
    }
}
