using Eos.Plots.Pages;
using ScottPlot;

namespace Eos.Plots.Painting;

/// <summary>
/// The one legend of all panels: the curves, then what the marks mean. It stands beside them, where it hides no data.
/// </summary>
internal sealed class ChartLegend(float widestLabel)
{
    private const float MarkerSize = 7;
    private const float SymbolWidth = 28;
    private const float SymbolGap = 8;
    private const float PatchHeight = 14;
    private const float RowGap = 4;
    private const float ColumnGap = 28;

    private readonly List<Entry> _curves = [];
    private readonly List<Entry> _explanations = [];

    public float Width => Entries.Select(entry => entry.Width).DefaultIfEmpty().Max();

    public float Height => Entries.Sum(entry => entry.Label.Height + RowGap);

    private IEnumerable<Entry> Entries => _curves.Concat(_explanations);

    public void AddLine(string label, Pen pen) => Add(_curves, label, pen, centre => LineAt(centre, pen));

    public void AddSymbol(string label, Dot symbol) =>
        Add(_curves, label, symbol.Colour, centre => symbol with { Centre = centre });

    public void ExplainLine(string label, Pen pen) => Add(_explanations, label, pen, centre => LineAt(centre, pen));

    public void ExplainMarker(string label, MarkerShape shape) =>
        Add(_explanations, label, shape, centre => new Dot(centre, shape, MarkerSize, Palette.Neutral));

    public void ExplainPatch(string label, Color colour) =>
        Add(_explanations, label, colour, centre => Patch.Of(AreaAt(centre), colour));

    public void ExplainArea(string label, Func<PixelRect, IShape> sample) =>
        Add(_explanations, label, look: label, centre => sample(AreaAt(centre)));

    public IEnumerable<IShape> At(float left, float top)
    {
        foreach (Entry entry in Entries)
        {
            foreach (IShape shape in ShapesOf(entry, left, top))
            {
                yield return shape;
            }

            top += entry.Label.Height + RowGap;
        }
    }

    /// <summary>The entries side by side, in as many lines as they need, to stand under wide panels.</summary>
    public (IShape[] Shapes, PixelRect Filled) Across(float left, float right, float top)
    {
        List<IShape> shapes = [];
        var next = new Pixel(left, top);
        var end = new Pixel(left, top);
        foreach (Entry entry in Entries)
        {
            if (next.X > left && next.X + entry.Width > right)
            {
                next = new(left, end.Y + RowGap);
            }

            shapes.AddRange(ShapesOf(entry, next.X, next.Y));
            end = new(Math.Max(end.X, next.X + entry.Width), Math.Max(end.Y, next.Y + entry.Label.Height));
            next = new(next.X + entry.Width + ColumnGap, next.Y);
        }

        return ([.. shapes], new(left, end.X, end.Y, top));
    }

    private static IShape[] ShapesOf(Entry entry, float left, float top)
    {
        float middle = top + entry.Label.Height / 2;
        var centre = new Pixel(left + SymbolWidth + SymbolGap + entry.Label.Width / 2, middle);
        return
        [
            entry.SymbolAt(new(left + SymbolWidth / 2, middle)),
            entry.Label with
            {
                Centre = centre,
                IsFlushLeft = true,
            },
        ];
    }

    /// <summary>What is in several panels has one entry.</summary>
    private void Add(List<Entry> entries, string label, object look, Func<Pixel, IShape> symbolAt)
    {
        if (!entries.Exists(entry => entry.Label.Text == label && entry.Look.Equals(look)))
        {
            entries.Add(new(new(label, PlotFont.LabelSize, widestLabel), look, symbolAt));
        }
    }

    private static Stroke LineAt(Pixel centre, Pen pen) =>
        new([new(centre.X - SymbolWidth / 2, centre.Y), new(centre.X + SymbolWidth / 2, centre.Y)], pen);

    private static PixelRect AreaAt(Pixel centre)
    {
        float left = centre.X - SymbolWidth / 2;
        float top = centre.Y - PatchHeight / 2;
        return new(left, left + SymbolWidth, top + PatchHeight, top);
    }

    private sealed record Entry(TextBlock Label, object Look, Func<Pixel, IShape> SymbolAt)
    {
        public float Width => SymbolWidth + SymbolGap + Label.Width;
    }
}
