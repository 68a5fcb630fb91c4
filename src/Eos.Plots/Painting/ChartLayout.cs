using Eos.Plots.Charts;
using ScottPlot;
using SkiaSharp;

namespace Eos.Plots.Painting;

/// <summary>Places a chart's panels, titles and legend, and paints them. Lengths are in the pixels of an SVG.</summary>
internal sealed class ChartLayout : IDisposable
{
    private const float TopMargin = 44;
    private const float BottomMargin = 62;
    private const float LeftMargin = 104;
    private const float RightMargin = 24;

    private const float WidthOfOnlyColumn = 540;
    private const float WidthOfEachColumn = 400;
    private const float MainHeight = 380;
    private const float LowerHeight = 160;
    private const float CaptionHeight = 22;
    private const float ColourBarWidth = 130;
    private const float ColumnGap = 78;
    private const float Gap = 12;

    // The baselines of text. Powers of ten are shorter than other tick labels, so their axis's label stands nearer.
    private const float TitleFromTop = 28;
    private const float CaptionFromTop = TopMargin + 12;
    private const float XLabelBelowPanel = 50;
    private const float LinearYLabelFromLeft = 20;
    private const float LogYLabelFromLeft = 44;
    private const float ColourLabelInset = 14;

    // The share of a vertical axis that is left free above and below the curves.
    private const double Headroom = 0.05;

    private readonly Chart _chart;
    private readonly ChartLegend _legend = new();
    private readonly List<ILayer> _layers = [];

    public ChartLayout(Chart chart)
    {
        PlotFont.Register();
        _chart = chart;
        for (int column = 0; column < chart.Columns.Length; column++)
        {
            AddColumn(column);
        }

        PixelRect last = AreaOf(chart.Columns.Length - 1, chart.Columns[^1].Length - 1);
        _layers.Add(new TextLayer(Title(), (LeftMargin + last.Right) / 2, TitleFromTop));

        // A lone curve needs no legend, but a lone line on a map does.
        bool isMap = chart.Columns[0][0] is MapPanel;
        bool hasLegend = isMap || _legend.Count > 1;
        float legendLeft = last.Right + (isMap ? ColourBarWidth : 0) + Gap;
        float legendWidth = hasLegend && _legend.Count > 0 ? _legend.Width : RightMargin;
        Width = (int)(legendLeft + legendWidth);
        Height = (int)Math.Max(last.Bottom + BottomMargin, TopMargin + _legend.Height);
        if (hasLegend)
        {
            _layers.Add(new PlotLayer(_legend.ToPlot(), new(legendLeft, Width, Height, PanelsTop)));
        }
    }

    public int Width { get; }

    public int Height { get; }

    private bool HasSeveralColumns => _chart.Columns.Length > 1;

    private float PanelsTop => HasSeveralColumns ? TopMargin + CaptionHeight : TopMargin;

    private float PanelWidth => HasSeveralColumns ? WidthOfEachColumn : WidthOfOnlyColumn;

    public void Paint(SKCanvas canvas)
    {
        using var white = new SKPaint { Color = SKColors.White };
        canvas.DrawRect(0, 0, Width, Height, white);
        foreach (ILayer layer in _layers)
        {
            layer.Paint(canvas, Width, Height);
        }
    }

    public void Dispose()
    {
        foreach (PlotLayer layer in _layers.OfType<PlotLayer>())
        {
            layer.Plot.Dispose();
        }
    }

    private static Curve[] CurvesOf(Panel panel) => panel is CurvePanel curves ? curves.Curves : [];

    /// <summary>The caption of an only column joins the title.</summary>
    private string Title()
    {
        string caption = _chart.Columns is [[CurvePanel only, ..]] ? only.Caption : "";
        string[] parts = [_chart.Title, caption];
        return string.Join(", ", parts.Where(part => part != ""));
    }

    private PixelRect AreaOf(int column, int row)
    {
        float left = LeftMargin + column * (PanelWidth + ColumnGap);
        float top = row == 0 ? PanelsTop : PanelsTop + MainHeight + Gap;
        float height = row == 0 ? MainHeight : LowerHeight;
        return new(left, left + PanelWidth, top + height, top);
    }

    private void AddColumn(int column)
    {
        Panel[] panels = _chart.Columns[column];
        for (int row = 0; row < panels.Length; row++)
        {
            AddPanel(column, row);
        }

        PixelRect lowest = AreaOf(column, panels.Length - 1);
        float centre = lowest.Left + PanelWidth / 2;
        AxisStyle x = panels[0].X;
        _layers.Add(
            new TextLayer(x.Label, centre, lowest.Bottom + XLabelBelowPanel) { HasSubscripts = x.HasSubscripts }
        );
        if (HasSeveralColumns && panels[0] is CurvePanel main)
        {
            _layers.Add(new TextLayer(main.Caption, centre, CaptionFromTop));
        }
    }

    private void AddPanel(int column, int row)
    {
        Panel panel = _chart.Columns[column][row];
        PixelRect area = AreaOf(column, row);

        // Panels side by side share their vertical scale, and its label.
        IEnumerable<Curve> curvesOfRow = _chart.Columns.SelectMany(panels => CurvesOf(panels[row]));
        var x = AxisScale.OfCoordinate(panel.X, CurvesOf(panel).SelectMany(curve => curve.X));
        var y = AxisScale.OfQuantity(panel.Y, curvesOfRow.SelectMany(curve => curve.Y), Headroom);
        if (column == 0)
        {
            string label = y.IsNegated ? $"− {panel.Y.Label}" : panel.Y.Label;
            AddVerticalLabel(label, panel.Y, y.IsLog ? LogYLabelFromLeft : LinearYLabelFromLeft, area);
        }

        var frame = new Frame(x, y, isMain: row == 0, isLowest: row == _chart.Columns[column].Length - 1);
        _layers.Add(new PlotLayer(frame.Plot, area));
        if (panel is MapPanel map)
        {
            AddMap(map, frame, area);
        }
        else
        {
            CurvePainter.Draw((CurvePanel)panel, frame, _legend);
        }
    }

    private void AddMap(MapPanel map, Frame frame, PixelRect area)
    {
        var colour = AxisScale.OfQuantity(map.Colour, map.Values.Cast<double>(), margin: 0);
        MapPainter.Draw(map, colour, frame, _legend);
        string label = colour switch
        {
            { ShowsNegative: true } => $"| {map.Colour.Label} |",
            { IsNegated: true } => $"− {map.Colour.Label}",
            _ => map.Colour.Label,
        };
        AddVerticalLabel(label, map.Colour, area.Right + ColourBarWidth - ColourLabelInset, area);
    }

    private void AddVerticalLabel(string label, AxisStyle axis, float x, PixelRect area) =>
        _layers.Add(
            new TextLayer(label, x, area.VerticalCenter) { HasSubscripts = axis.HasSubscripts, IsVertical = true }
        );
}
