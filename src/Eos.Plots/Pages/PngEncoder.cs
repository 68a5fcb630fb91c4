using System.Buffers.Binary;
using System.IO.Hashing;
using System.Text;
using SkiaSharp;

namespace Eos.Plots.Pages;

/// <summary>A page as a PNG file, with its provenance in a text chunk.</summary>
internal static class PngEncoder
{
    private const int PixelsPerUnit = 2;
    private const int BestQuality = 100;

    // The signature with the header chunk, and the closing chunk, have fixed lengths.
    private const int OpeningLength = 33;
    private const int ClosingChunkLength = 12;

    // A unit is the pixel of CSS, as in the SVG and the PDF.
    private const double UnitsPerMetre = 96 / 0.0254;

    public static byte[] Encode(Page page, string provenance)
    {
        var size = new SKImageInfo(page.Width * PixelsPerUnit, page.Height * PixelsPerUnit);
        using var surface = SKSurface.Create(size);
        surface.Canvas.Scale(PixelsPerUnit);
        page.Paint(surface.Canvas);
        using SKImage image = surface.Snapshot();
        using SKData encoded = image.Encode(SKEncodedImageFormat.Png, BestQuality);

        ReadOnlySpan<byte> png = encoded.AsSpan();
        return
        [
            .. png[..OpeningLength],
            .. ResolutionChunk(),
            .. png[OpeningLength..^ClosingChunkLength],
            .. TextChunk("provenance", provenance),
            .. png[^ClosingChunkLength..],
        ];
    }

    /// <summary>Without it, a document takes the picture for twice its size, at half the resolution.</summary>
    private static byte[] ResolutionChunk()
    {
        const byte InMetres = 1;
        byte[] pixels = BigEndian((uint)Math.Round(PixelsPerUnit * UnitsPerMetre));
        return Chunk("pHYs"u8, [.. pixels, .. pixels, InMetres]);
    }

    /// <summary>tEXt is read as Latin-1. iTXt is UTF-8; its four more zeros say: not compressed, no language.</summary>
    private static byte[] TextChunk(string key, string text) =>
        Ascii.IsValid(text)
            ? Chunk("tEXt"u8, Encoding.ASCII.GetBytes($"{key}\0{text}"))
            : Chunk("iTXt"u8, Encoding.UTF8.GetBytes($"{key}\0\0\0\0\0{text}"));

    /// <summary>A chunk is the length of its data, its type, the data, and a checksum of those two.</summary>
    private static byte[] Chunk(ReadOnlySpan<byte> type, byte[] data)
    {
        byte[] typeAndData = [.. type, .. data];
        return [.. BigEndian((uint)data.Length), .. typeAndData, .. BigEndian(Crc32.HashToUInt32(typeAndData))];
    }

    private static byte[] BigEndian(uint value)
    {
        byte[] bytes = new byte[sizeof(uint)];
        BinaryPrimitives.WriteUInt32BigEndian(bytes, value);
        return bytes;
    }
}
