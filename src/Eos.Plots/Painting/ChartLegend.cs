using Eos.Common.Text;
using ScottPlot;

namespace Eos.Plots.Painting;

/// <summary>The one legend of all panels. It stands beside them, where it hides no data.</summary>
internal sealed class ChartLegend
{
    private const string Negative = "negative";

    private const float LineWidth = 2.2f;
    private const float MarkerSize = 7;
    private const float SymbolWidth = 28;
    private const float RowHeight = 24;
    private const float WidestLabel = 600;

    // The symbol, and the space around it and the label.
    private const float WidthBesideLabel = 64;

    private readonly List<LegendItem> _entries = [];

    /// <summary>How many entries were added. Those with the same label are shown once.</summary>
    public int Count => _entries.Count;

    public float Width
    {
        get
        {
            float longest = _entries.Max(entry => PlotFont.Width(entry.LabelText, PlotFont.LabelSize));
            return Math.Min(longest, WidestLabel) + WidthBesideLabel;
        }
    }

    public float Height => RowHeight * Shown.Count();

    private IEnumerable<LegendItem> Shown =>
        _entries.DistinctBy(entry => entry.LabelText).OrderBy(entry => entry.LabelText == Negative);

    public void AddLine(string label, Color colour, LinePattern pattern) =>
        _entries.Add(
            new()
            {
                LabelText = Wording.Printable(label),
                LineColor = colour,
                LineWidth = LineWidth,
                LinePattern = pattern,
            }
        );

    /// <summary>Explains the pattern of negative values. This entry comes last.</summary>
    public void AddNegative(LinePattern pattern) => AddLine(Negative, Colors.Gray, pattern);

    public void AddMarker(string label, MarkerShape shape) =>
        _entries.Add(new() { LabelText = label, MarkerStyle = new(shape, MarkerSize, Colors.Gray) });

    /// <summary>An empty plot that is nothing but the legend.</summary>
    public Plot ToPlot()
    {
        Plot plot = Frame.BlankPlot();
        plot.Axes.Frameless();
        plot.ShowLegend(Shown, Alignment.UpperLeft);
        plot.Legend.FontSize = PlotFont.LabelSize;
        plot.Legend.OutlineWidth = 0;
        plot.Legend.ShadowColor = Colors.Transparent;
        plot.Legend.Margin = new(0);
        plot.Legend.SymbolWidth = SymbolWidth;
        return plot;
    }
}
