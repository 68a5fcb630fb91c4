using System.Text;
using Eos.Common.Text;
using Eos.Plots.Pages;

namespace Eos.Plots.Painting;

/// <summary>A finished page, and what it cannot show as asked.</summary>
internal sealed record Artwork(Page Page, IReadOnlyList<string> Warnings);

/// <summary>A page while it is being laid out.</summary>
internal sealed class Sheet(float widestLegendLabel)
{
    public const float Margin = 12;
    public const float TextGap = 10;

    // Five times the height of a journal's page.
    private const int LongestSide = 5000;

    public List<IShape> Shapes { get; } = [];

    public List<string> Warnings { get; } = [];

    public ChartLegend Legend { get; } = new(widestLegendLabel);

    /// <summary>Centres text under a height, and returns the height of its lower edge.</summary>
    public float AddText(TextBlock text, float centre, float top)
    {
        Shapes.Add(text with { Centre = new(centre, top + text.Height / 2) });
        return top + text.Height;
    }

    /// <summary>Centres the title over the panels, and returns the height at which they may start.</summary>
    public float AddTitle(string text, float left, float right, float overhang)
    {
        if (string.IsNullOrWhiteSpace(text))
        {
            return Margin + TextGap / 2;
        }

        var title = new TextBlock(text, PlotFont.TitleSize, widest: right - left + 2 * overhang);
        return AddText(title, (left + right) / 2, Margin) + TextGap;
    }

    /// <exception cref="EosInputException">The page is too large.</exception>
    public Artwork Finish(float right, float bottom)
    {
        var page = new Page((int)Math.Ceiling(right + Margin), (int)Math.Ceiling(bottom + Margin), Shapes);
        if (Math.Max(page.Width, page.Height) > LongestSide)
        {
            throw new EosInputException("the figure's text would fill several pages; shorten it, or draw fewer curves");
        }

        IEnumerable<Rune> lacking = Shapes.OfType<TextBlock>().SelectMany(text => PlotFont.Lacking(text.Text));
        return new(page, [.. Warnings.Concat(lacking.Select(WarningOf)).Distinct()]);
    }

    private static string WarningOf(Rune lacking) =>
        $"the font lacks {Wording.Quote($"{lacking}")}, which is drawn as [{PlotFont.CodeOf(lacking)}]";
}
