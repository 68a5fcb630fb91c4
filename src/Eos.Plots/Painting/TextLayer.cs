using System.Text.RegularExpressions;
using Eos.Common.Text;
using SkiaSharp;

namespace Eos.Plots.Painting;

/// <summary>A title or an axis's label, centred on a point of its baseline.</summary>
internal sealed partial record TextLayer(string Text, float X, float Y) : ILayer
{
    private const float Size = 17;
    private const float SubscriptSize = 0.72f * Size;
    private const float SubscriptDrop = 4;

    /// <summary>Whether an underscore lowers the letter after it, as it does in our own labels.</summary>
    public bool HasSubscripts { get; init; }

    /// <summary>Whether it is read from bottom to top.</summary>
    public bool IsVertical { get; init; }

    public void Paint(SKCanvas canvas, int width, int height)
    {
        canvas.Save();
        canvas.Translate(X, Y);
        canvas.RotateDegrees(IsVertical ? -90 : 0);

        Run[] runs = Runs();
        float x = -runs.Sum(run => PlotFont.Width(run.Text, run.Size)) / 2;
        using var paint = new SKPaint { IsAntialias = true, Color = SKColors.Black };
        foreach (Run run in runs.Where(run => run.Text != ""))
        {
            using SKFont font = PlotFont.OfSize(run.Size);
            font.Subpixel = true;
            canvas.DrawText(run.Text, x, run.Drop, font, paint);
            x += font.MeasureText(run.Text);
        }

        canvas.Restore();
    }

    [GeneratedRegex(@"_(\w)(?![A-Za-z])")]
    private static partial Regex Subscript();

    private Run[] Runs()
    {
        string text = Wording.Printable(Text);

        // Splitting leaves the subscripts at the odd places.
        string[] parts = HasSubscripts ? Subscript().Split(text) : [text];
        return
        [
            .. parts.Select((part, i) => i % 2 == 1 ? new Run(part, SubscriptSize, SubscriptDrop) : new(part, Size, 0)),
        ];
    }

    private sealed record Run(string Text, float Size, float Drop);
}
