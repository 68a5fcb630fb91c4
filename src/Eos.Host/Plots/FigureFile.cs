using System.Buffers.Binary;
using System.IO.Hashing;
using System.Security;
using Eos.Host.Cli;
using Eos.Host.Output;
using SkiaSharp;

namespace Eos.Host.Plots;

/// <summary>Writes a figure as PNG or SVG, with its provenance inside.</summary>
internal static class FigureFile
{
    private const int PixelsPerUnit = 2;

    public static void Write(Figure figure, PendingFile file, string provenance)
    {
        var layout = new FigureLayout(figure);
        byte[] bytes = file.Name.EndsWith(".svg", StringComparison.OrdinalIgnoreCase)
            ? Svg(layout, provenance)
            : Png(layout, provenance);
        file.Writing(() => file.Stream.Write(bytes));
    }

    private static byte[] Png(FigureLayout layout, string provenance)
    {
        using var surface = SKSurface.Create(
            new SKImageInfo(layout.Width * PixelsPerUnit, layout.Height * PixelsPerUnit)
        );
        surface.Canvas.Scale(PixelsPerUnit);
        layout.Paint(surface.Canvas);
        using SKImage image = surface.Snapshot();
        using SKData png = image.Encode(SKEncodedImageFormat.Png, 100);

        // A text chunk is its length, its type and data, and their checksum. It goes before the closing chunk.
        const int ClosingChunk = 12;
        byte[] chunk = [0, 0, 0, 0, .. Terminal.Utf8.GetBytes($"tEXt{Provenance.Key}\0{provenance}"), 0, 0, 0, 0];
        BinaryPrimitives.WriteInt32BigEndian(chunk, chunk.Length - 12);
        BinaryPrimitives.WriteUInt32BigEndian(chunk.AsSpan(^4), Crc32.HashToUInt32(chunk.AsSpan(4..^4)));
        return [.. png.AsSpan()[..^ClosingChunk], .. chunk, .. png.AsSpan()[^ClosingChunk..]];
    }

    private static byte[] Svg(FigureLayout layout, string provenance)
    {
        using var stream = new MemoryStream();
        using (SKCanvas canvas = SKSvgCanvas.Create(SKRect.Create(layout.Width, layout.Height), stream))
        {
            layout.Paint(canvas);
        }

        string additions =
            $"<metadata>{SecurityElement.Escape(provenance)}</metadata>\n"
            + $"<style>@font-face {{ font-family: {PlotFont.Family}; src: url(data:font/ttf;base64,{Convert.ToBase64String(PlotFont.File)}); }} text {{ font-family: {PlotFont.Family}, sans-serif; }}</style>\n";
        string svg = Terminal.Utf8.GetString(stream.ToArray());
        return Terminal.Utf8.GetBytes(svg.Insert(svg.LastIndexOf("</svg>", StringComparison.Ordinal), additions));
    }
}
