using SkiaSharp;

namespace Eos.Plots.Pages;

/// <summary>A page as a PDF file, with its font inside and its provenance as the document's subject.</summary>
internal static class PdfEncoder
{
    // As in CSS, so that the PDF and the SVG have one size.
    private const float PointsPerUnit = 0.75f;

    public static byte[] Encode(Page page, string provenance)
    {
        SKDocumentPdfMetadata metadata = SKDocumentPdfMetadata.Default;
        metadata.Creator = "Eos";
        metadata.Subject = provenance;

        using var stream = new MemoryStream();
        using (var document = SKDocument.CreatePdf(stream, metadata))
        {
            SKCanvas canvas = document.BeginPage(page.Width * PointsPerUnit, page.Height * PointsPerUnit);
            canvas.Scale(PointsPerUnit);
            page.Paint(canvas);
            document.EndPage();
            document.Close();
        }

        return stream.ToArray();
    }
}
