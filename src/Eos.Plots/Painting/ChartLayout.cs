using Eos.Plots.Charts;
using Eos.Plots.Pages;
using ScottPlot;

namespace Eos.Plots.Painting;

/// <summary>Places a chart's panels, titles and legend. Every margin is as wide as the text that it holds.</summary>
internal sealed class ChartLayout
{
    private const float LegendGap = 16;
    private const float WidestLegendLabel = 280;

    // Enough for the labels at the ends of two vertical axes.
    private const float RowGap = 20;

    private readonly Chart _chart;
    private readonly ChartAxes _axes;
    private readonly CurveWidths _widths;
    private readonly Sheet _sheet = new(WidestLegendLabel);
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
        _sheet.Warnings.AddRange([.. chart.Warnings, .. _axes.Warnings]);
        _yTitles = [.. _axes.Y.Select((ticks, row) => ticks.Title(widest: _axes.Heights[row]))];
        _overhang = _axes.X.Max(ticks => ticks.Scale.Style.Categories is null ? ticks.WidestLabel / 2 : 0);
        _columnGap = 2 * _overhang + LegendGap;

        float labelsWidth = _axes.Y.Max(ticks => ticks.WidestLabel) + AxisPainter.LabelDistance;
        _left = MathF.Ceiling(Sheet.Margin + TitlesWidth + Sheet.TextGap + Math.Max(labelsWidth, _overhang));
        _top = MathF.Ceiling(AddCaptions(top: AddTitle()));
        _widths = new(Enumerable.Range(0, Rows).SelectMany(CurvePanelsIn));
        for (int row = 0; row < Rows; row++)
        {
            AddRow(row);
        }

        float bottom = Enumerable.Range(0, chart.Columns.Length).Max(AddXTitle);
        float right = PanelsRight + Math.Max(_overhang, _barWidth);
        if (_sheet.Legend.Height > 0)
        {
            _sheet.Shapes.AddRange(_sheet.Legend.At(right + LegendGap, _top));
            right += LegendGap + _sheet.Legend.Width;
            bottom = Math.Max(bottom, _top + _sheet.Legend.Height);
        }

        Artwork = _sheet.Finish(right, bottom);
    }

    public Artwork Artwork { get; }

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

    /// <summary>The caption of an only column joins the title.</summary>
    private float AddTitle()
    {
        string caption = _chart.Columns is [[CurvePanel only, ..]] ? only.Caption : "";
        bool isJoined = caption != "" && !string.IsNullOrWhiteSpace(_chart.Title);
        return _sheet.AddTitle(isJoined ? $"{_chart.Title}, {caption}" : _chart.Title, _left, PanelsRight, _overhang);
    }

    private float AddCaptions(float top)
    {
        float bottom = top;
        foreach ((int column, Panel[] panels) in _chart.Columns.Index())
        {
            if (_chart.Columns.Length > 1 && panels[0] is CurvePanel main)
            {
                var caption = new TextBlock(main.Caption, PlotFont.TitleSize, _axes.PanelWidth);
                bottom = Math.Max(
                    bottom,
                    _sheet.AddText(caption, LeftOf(column) + _axes.PanelWidth / 2, top) + Sheet.TextGap / 2
                );
            }
        }

        return bottom;
    }

    private float AddXTitle(int column)
    {
        PixelRect lowest = AreaOf(column, Rows - 1);
        float top = lowest.Bottom + AxisPainter.DepthBelow + _axes.X[column].ExtraHeight + Sheet.TextGap / 2;
        return _sheet.AddText(_axes.X[column].Title(_axes.PanelWidth), lowest.HorizontalCenter, top);
    }

    private void AddRow(int row)
    {
        var centre = new Pixel(Sheet.Margin + TitlesWidth - _yTitles[row].Height / 2, AreaOf(0, row).VerticalCenter);
        _sheet.Shapes.Add(_yTitles[row] with { Centre = centre, Angle = TextBlock.Upwards });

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
                    _sheet.Shapes.AddRange(BarPainter.Draw(bars, frame, _sheet.Legend));
                    break;
                case CurvePanel curves:
                    _sheet.Shapes.AddRange(CurvePainter.Draw(curves, frame, _widths, _sheet.Legend));
                    break;
            }

            _sheet.Shapes.Add(AxisPainter.Border(area));
            _sheet.Shapes.AddRange(AxisPainter.Below(area, _axes.X[column], isLabelled: row == Rows - 1));
            _sheet.Shapes.AddRange(AxisPainter.Left(area, _axes.Y[row], isLabelled: column == 0));
        }

        _sheet.Warnings.AddRange(Omissions.OfRow([.. CurvePanelsIn(row)]));
    }

    private void AddMap(MapPanel map, Frame frame)
    {
        var colours = new ColourBar(map.Colour, ColouredPoint.Of(map, frame.X), frame.Area.Height, map.IsDifference);
        _sheet.Warnings.AddRange(Omissions.OfMap(map, frame, colours));
        _sheet.Shapes.AddRange(MapPainter.Draw(map, frame, colours, _sheet.Legend));
        _barWidth = Math.Max(_barWidth, colours.Width);
    }
}
