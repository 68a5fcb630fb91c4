using System.Security;
using System.Text;
using System.Xml;
using Eos.Common.Text;
using SkiaSharp;

namespace Eos.Plots.Pages;

/// <summary>A page as an SVG file, with its provenance and its font inside.</summary>
internal static class SvgEncoder
{
    public static byte[] Encode(Page page, string provenance)
    {
        using var stream = new MemoryStream();

        // The document is closed when its canvas is disposed of.
        using (SKCanvas canvas = SKSvgCanvas.Create(SKRect.Create(page.Width, page.Height), stream))
        {
            page.Paint(canvas);
        }

        string svg = Encoding.UTF8.GetString(stream.ToArray());

        // Skia writes no viewBox, without which a page that gives the picture another size crops it.
        int attributes = svg.IndexOf("<svg", StringComparison.Ordinal) + "<svg".Length;
        svg = svg.Insert(attributes, $" viewBox=\"0 0 {page.Width} {page.Height}\"");

        string metadata = $"<metadata>{AsXml(provenance)}</metadata>\n";
        int end = svg.LastIndexOf("</svg>", StringComparison.Ordinal);
        return Encoding.UTF8.GetBytes(svg.Insert(end, metadata + FontStyle()));
    }

    /// <summary>XML has no way to hold some characters, so those are spelled out.</summary>
    private static string AsXml(string text)
    {
        static string Spelling(char c) =>
            XmlConvert.IsXmlChar(c) || char.IsSurrogate(c) ? $"{c}" : Wording.Printable($"{c}");
        return SecurityElement.Escape(string.Concat(text.Select(Spelling)));
    }

    private static string FontStyle()
    {
        string source = $"url(data:font/ttf;base64,{Convert.ToBase64String(PlotFont.File)})";
        string face = $"@font-face {{ font-family: {PlotFont.Family}; src: {source}; }}";
        string text = $"text {{ font-family: {PlotFont.Family}, sans-serif; }}";
        return $"<style>{face} {text}</style>\n";
    }
}
