using System.Text;
using Eos.Common.Text;
using Eos.Plots.Charts;
using Eos.Plots.Pages;
using ScottPlot;

namespace Eos.Plots.Painting;

/// <summary>Places a chart's panels, titles and legend. Every margin is as wide as the text that it holds.</summary>
internal sealed class ChartLayout
{
    private const float Margin = 12;
    private const float TextGap = 10;
    private const float LegendGap = 16;

    // Five times the height of a journal's page.
    private const int LongestSide = 5000;

    // Enough for the labels at the ends of two vertical axes.
    private const float RowGap = 20;

    private readonly Chart _chart;
    private readonly ChartAxes _axes;
    private readonly CurveWidths _widths;
    private readonly ChartLegend _legend = new();
    private readonly List<IShape> _shapes = [];
    private readonly List<string> _warnings;
    private readonly TextBlock[] _yTitles;
    private readonly float _left;
    private readonly float _columnGap;
    private readonly float _top;

    // How far the labels at the ends of the horizontal axes, and the colour bars, reach beyond the panels.
    private readonly float _overhang;
    private float _barWidth;

    /// <exception cref="EosInputException">A panel would be empty, or the page is too large.</exception>
    public ChartLayout(Chart chart)
    {
        _chart = chart;
        _axes = new(chart);
        _warnings = [.. chart.Warnings, .. _axes.Warnings];
        _yTitles = [.. _axes.Y.Select((ticks, row) => ticks.Title(widest: _axes.Heights[row]))];
        _overhang = _axes.X.Max(ticks => ticks.WidestLabel) / 2;
        _columnGap = 2 * _overhang + LegendGap;

        float labelsWidth = _axes.Y.Max(ticks => ticks.WidestLabel) + AxisPainter.LabelDistance;
        _left = MathF.Ceiling(Margin + TitlesWidth + TextGap + Math.Max(labelsWidth, _overhang));
        _top = MathF.Ceiling(AddCaptions(top: AddTitle()));
        _widths = new(Enumerable.Range(0, Rows).SelectMany(CurvePanelsIn));
        for (int row = 0; row < Rows; row++)
        {
            AddRow(row);
        }

        float bottom = Enumerable.Range(0, chart.Columns.Length).Max(AddXTitle);
        float right = PanelsRight + Math.Max(_overhang, _barWidth);
        if (_legend.Height > 0)
        {
            _shapes.AddRange(_legend.At(right + LegendGap, _top));
            right += LegendGap + _legend.Width;
            bottom = Math.Max(bottom, _top + _legend.Height);
        }

        Page = new((int)Math.Ceiling(right + Margin), (int)Math.Ceiling(bottom + Margin), _shapes);
        if (Math.Max(Page.Width, Page.Height) > LongestSide)
        {
            throw new EosInputException("the figure's text would fill several pages; shorten it, or draw fewer curves");
        }

        WarnOfLackingCharacters();
    }

    public Page Page { get; }

    public IReadOnlyList<string> Warnings => [.. _warnings.Distinct()];

    private int Rows => _axes.Heights.Length;

    private float TitlesWidth => _yTitles.Max(title => title.Height);

    private float PanelsRight => LeftOf(_chart.Columns.Length - 1) + _axes.PanelWidth;

    private float LeftOf(int column) => _left + column * MathF.Ceiling(_axes.PanelWidth + _columnGap);

    private PixelRect AreaOf(int column, int row)
    {
        float left = LeftOf(column);
        float top = _top + _axes.Heights[..row].Sum() + row * RowGap;
        return new(left, left + _axes.PanelWidth, top + _axes.Heights[row], top);
    }

    private Frame FrameOf(int column, int row) => new(AreaOf(column, row), _axes.X[column].Scale, _axes.Y[row].Scale);

    private IEnumerable<(CurvePanel Panel, Frame Frame)> CurvePanelsIn(int row)
    {
        foreach ((int column, Panel[] panels) in _chart.Columns.Index())
        {
            if (panels[row] is CurvePanel curves)
            {
                yield return (curves, FrameOf(column, row));
            }
        }
    }

    /// <summary>Centres text under a height, and returns the height of its lower edge.</summary>
    private float AddText(TextBlock text, float centre, float top)
    {
        _shapes.Add(text with { Centre = new(centre, top + text.Height / 2) });
        return top + text.Height;
    }

    /// <summary>The caption of an only column joins the title.</summary>
    private float AddTitle()
    {
        if (string.IsNullOrWhiteSpace(_chart.Title))
        {
            return Margin + TextGap / 2;
        }

        string caption = _chart.Columns is [[CurvePanel only, ..]] ? only.Caption : "";
        string text = caption == "" ? _chart.Title : $"{_chart.Title}, {caption}";
        var title = new TextBlock(text, PlotFont.TitleSize, widest: PanelsRight - _left + 2 * _overhang);
        return AddText(title, (_left + PanelsRight) / 2, Margin) + TextGap;
    }

    private float AddCaptions(float top)
    {
        float bottom = top;
        foreach ((int column, Panel[] panels) in _chart.Columns.Index())
        {
            if (_chart.Columns.Length > 1 && panels[0] is CurvePanel main)
            {
                var caption = new TextBlock(main.Caption, PlotFont.TitleSize, _axes.PanelWidth);
                bottom = Math.Max(bottom, AddText(caption, LeftOf(column) + _axes.PanelWidth / 2, top) + TextGap / 2);
            }
        }

        return bottom;
    }

    private float AddXTitle(int column)
    {
        PixelRect lowest = AreaOf(column, Rows - 1);
        float top = lowest.Bottom + AxisPainter.DepthBelow + TextGap / 2;
        return AddText(_axes.X[column].Title(_axes.PanelWidth), lowest.HorizontalCenter, top);
    }

    private void AddRow(int row)
    {
        var centre = new Pixel(Margin + TitlesWidth - _yTitles[row].Height / 2, AreaOf(0, row).VerticalCenter);
        _shapes.Add(_yTitles[row] with { Centre = centre, IsVertical = true });

        for (int column = 0; column < _chart.Columns.Length; column++)
        {
            PixelRect area = AreaOf(column, row);
            Frame frame = FrameOf(column, row);
            switch (_chart.Columns[column][row])
            {
                case MapPanel map:
                    AddMap(map, frame);
                    break;
                case BarPanel bars:
                    _shapes.AddRange(BarPainter.Draw(bars, frame, _legend));
                    break;
                case CurvePanel curves:
                    _shapes.AddRange(CurvePainter.Draw(curves, frame, _widths, _legend));
                    break;
            }

            _shapes.Add(AxisPainter.Border(area));
            _shapes.AddRange(AxisPainter.Below(area, _axes.X[column], isLabelled: row == Rows - 1));
            _shapes.AddRange(AxisPainter.Left(area, _axes.Y[row], isLabelled: column == 0));
        }

        _warnings.AddRange(Omissions.OfRow([.. CurvePanelsIn(row)]));
    }

    private void AddMap(MapPanel map, Frame frame)
    {
        var colours = new ColourBar(map, frame.X, frame.Area.Height);
        _warnings.AddRange(Omissions.OfMap(map, frame, colours));
        _shapes.AddRange(MapPainter.Draw(map, frame, colours, _legend));
        _barWidth = Math.Max(_barWidth, colours.Width);
    }

    private void WarnOfLackingCharacters()
    {
        IEnumerable<Rune> lacking = _shapes.OfType<TextBlock>().SelectMany(text => PlotFont.Lacking(text.Text));
        foreach (Rune character in lacking.Distinct())
        {
            _warnings.Add(
                $"the font lacks {Wording.Quote($"{character}")}, which is drawn as [{PlotFont.CodeOf(character)}]"
            );
        }
    }
}
