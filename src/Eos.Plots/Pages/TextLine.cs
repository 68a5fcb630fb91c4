using System.Text.RegularExpressions;
using SkiaSharp;

namespace Eos.Plots.Pages;

/// <summary>One line of text. Where it has subscripts, an underscore lowers the letter after it.</summary>
internal sealed partial record TextLine(string Text, float Size, bool HasSubscripts)
{
    // As shares of the size.
    private const float SubscriptSize = 0.72f;
    private const float SubscriptDrop = 0.22f;

    public float Width => Runs().Sum(run => PlotFont.Width(run.Text, run.Size));

    public void Paint(SKCanvas canvas, float left, float baseline)
    {
        using var paint = new SKPaint { IsAntialias = true, Color = SKColors.Black };
        foreach (Run run in Runs().Where(run => run.Text != ""))
        {
            using SKFont font = PlotFont.OfSize(run.Size);
            canvas.DrawText(run.Text, left, baseline + run.Drop, font, paint);
            left += font.MeasureText(run.Text);
        }
    }

    [GeneratedRegex(@"_(\w)(?![A-Za-z])")]
    private static partial Regex Subscript();

    private IEnumerable<Run> Runs()
    {
        // Splitting leaves the subscripts at the odd places.
        string[] parts = HasSubscripts ? Subscript().Split(Text) : [Text];
        return parts.Select(
            (part, i) => i % 2 == 1 ? new Run(part, SubscriptSize * Size, SubscriptDrop * Size) : new(part, Size, 0)
        );
    }

    private sealed record Run(string Text, float Size, float Drop);
}
