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
    private const int ClosingChunkLength = 12;

    public static byte[] Encode(Page page, string provenance)
    {
        var size = new SKImageInfo(page.Width * PixelsPerUnit, page.Height * PixelsPerUnit);
        using var surface = SKSurface.Create(size);
        surface.Canvas.Scale(PixelsPerUnit);
        page.Paint(surface.Canvas);
        using SKImage image = surface.Snapshot();
        using SKData encoded = image.Encode(SKEncodedImageFormat.Png, BestQuality);

        ReadOnlySpan<byte> png = encoded.AsSpan();
        byte[] text = TextChunk("provenance", provenance);
        return [.. png[..^ClosingChunkLength], .. text, .. png[^ClosingChunkLength..]];
    }

    /// <summary>A chunk is the length of its data, its type, the data, and a checksum of those two.</summary>
    private static byte[] TextChunk(string key, string text)
    {
        byte[] data = Encoding.UTF8.GetBytes($"{key}\0{text}");
        byte[] typeAndData = [.. "tEXt"u8, .. data];
        return [.. BigEndian((uint)data.Length), .. typeAndData, .. BigEndian(Crc32.HashToUInt32(typeAndData))];
    }

    private static byte[] BigEndian(uint value)
    {
        byte[] bytes = new byte[sizeof(uint)];
        BinaryPrimitives.WriteUInt32BigEndian(bytes, value);
        return bytes;
    }
}
