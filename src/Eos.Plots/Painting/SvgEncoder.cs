using System.Security;
using System.Text;
using Eos.Plots.Charts;
using SkiaSharp;

namespace Eos.Plots.Painting;

/// <summary>A chart as an SVG file, with its provenance and its font inside.</summary>
internal static class SvgEncoder
{
    public static byte[] Encode(Chart chart, string? provenance)
    {
        using var layout = new ChartLayout(chart);
        using var stream = new MemoryStream();

        // The document is closed when its canvas is disposed of.
        using (SKCanvas canvas = SKSvgCanvas.Create(SKRect.Create(layout.Width, layout.Height), stream))
        {
            layout.Paint(canvas);
        }

        string svg = Encoding.UTF8.GetString(stream.ToArray());
        string metadata = provenance is null ? "" : $"<metadata>{SecurityElement.Escape(provenance)}</metadata>\n";
        int end = svg.LastIndexOf("</svg>", StringComparison.Ordinal);
        return Encoding.UTF8.GetBytes(svg.Insert(end, metadata + FontStyle()));
    }

    private static string FontStyle()
    {
        string source = $"url(data:font/ttf;base64,{Convert.ToBase64String(PlotFont.File)})";
        string face = $"@font-face {{ font-family: {PlotFont.Family}; src: {source}; }}";
        string text = $"text {{ font-family: {PlotFont.Family}, sans-serif; }}";
        return $"<style>{face} {text}</style>\n";
    }
}
