using System.Text.RegularExpressions;
using SkiaSharp;

namespace Eos.Plots.Pages;

/// <summary>
/// One line of text. Where it has subscripts, an underscore lowers the letter after it, and two stand for one.
/// </summary>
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

    [GeneratedRegex(@"_(?<lowered>[^_])|(?:(?<plain>[^_])|_(?<plain>_))+")]
    private static partial Regex Piece();

    private IEnumerable<Run> Runs() => HasSubscripts ? Piece().Matches(Text).Select(RunOf) : [new(Text, Size, 0)];

    private Run RunOf(Match piece)
    {
        if (piece.Groups["lowered"] is { Success: true } lowered)
        {
            return new(lowered.Value, SubscriptSize * Size, SubscriptDrop * Size);
        }

        return new(string.Concat(piece.Groups["plain"].Captures), Size, Drop: 0);
    }

    private sealed record Run(string Text, float Size, float Drop);
}
