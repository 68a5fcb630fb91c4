using Eos.Common.Text;
using Eos.Plots.Pages;
using Eos.Plots.Painting;
using ScottPlot;

namespace Eos.Plots.Triangles;

/// <summary>Places a triangle's panels: for each quantity the models side by side, and then their colour bar.</summary>
internal sealed class TriangleLayout
{
    private const int MostColumns = 3;
    private const float PanelGap = 18;
    private const float CaptionGap = 4;
    private const float WidestLegendLabel = 460;

    private readonly TriangleChart _chart;
    private readonly AxisScale _x;
    private readonly AxisScale _y;
    private readonly TriangleView _view;
    private readonly ITriangleAxes _axes;
    private readonly Sheet _sheet = new(WidestLegendLabel);
    private readonly int _columns;

    private TriangleLayout(TriangleChart chart)
    {
        _chart = chart;
        _x = AxisScale.OfCoordinate(chart.X.Style, []);
        _y = AxisScale.OfCoordinate(chart.Y.Style, []);
        _view = new(_x, _y);
        _axes = chart.IsWhole ? new WholeAxes(chart) : new ZoomedAxes(chart, _x, _y);

        // Four models make a square, and not a row of three above a single one.
        double lines = Math.Ceiling((double)chart.Models.Length / MostColumns);
        _columns = (int)Math.Ceiling(chart.Models.Length / lines);
    }

    private float ColumnWidth => MathF.Ceiling(_axes.Margins.Horizontal + _axes.PanelSize.Width + PanelGap);

    private float PanelsRight => LeftOf(_columns - 1) + _axes.PanelSize.Width;

    /// <exception cref="EosInputException">A quantity has nothing to show, or the page is too large.</exception>
    public static Artwork Of(TriangleChart chart) => new TriangleLayout(chart).Draw();

    private float LeftOf(int column) => MathF.Ceiling(Sheet.Margin + _axes.Margins.Left) + column * ColumnWidth;

    private Artwork Draw()
    {
        _sheet.Warnings.AddRange(_chart.Warnings);
        _sheet.Warnings.AddRange(_view.Warnings(_chart.Models[0]));
        float top = _sheet.AddTitle(_chart.Title, LeftOf(0), PanelsRight, overhang: _axes.Margins.Right);
        float right = PanelsRight;
        foreach (TriangleQuantity quantity in _chart.Quantities)
        {
            ColourBar colours = ColoursOf(quantity);
            foreach (int[] models in Enumerable.Range(0, _chart.Models.Length).Chunk(_columns))
            {
                top = AddLine(models, quantity, colours, top) + PanelGap;
            }

            right = Math.Max(right, PanelsRight + _axes.Margins.Right + colours.Width);
        }

        (IShape[] legend, PixelRect filled) = _sheet.Legend.Across(LeftOf(0), right, top);
        _sheet.Shapes.AddRange(legend);
        return _sheet.Finish(Math.Max(right, filled.Right), filled.Bottom);
    }

    /// <summary>One scale for all models, so that their colours can be compared.</summary>
    private ColourBar ColoursOf(TriangleQuantity quantity)
    {
        List<ColouredPoint> shown = [];
        foreach ((Liquidus model, double[] values) in _chart.Models.Zip(quantity.OfEachModel))
        {
            shown.AddRange(_view.Points(model, values, quantity.FollowsSolid));
            if (_chart.Models.Length > 1 && !values.Any(double.IsFinite))
            {
                _sheet.Warnings.Add($"the model {Wording.Quote(model.Name)} has no answer for any liquid");
            }
        }

        var colours = new ColourBar(quantity.Colour, shown, _axes.PanelSize.Height);
        _sheet.Warnings.AddRange(
            Omissions.OfColours(quantity.Colour, quantity.OfEachModel.SelectMany(each => each), colours)
        );
        colours.Explain(_sheet.Legend, zero: "exactly 0");
        return colours;
    }

    /// <summary>Adds panels side by side, and returns the height of their lower edge.</summary>
    private float AddLine(int[] models, TriangleQuantity quantity, ColourBar colours, float top)
    {
        float width = _axes.PanelSize.Width;
        float height = _axes.PanelSize.Height;
        float belowCaptions = top;
        foreach ((int column, int model) in models.Index())
        {
            var caption = new TextBlock(CaptionOf(_chart.Models[model]), PlotFont.TitleSize, widest: width);
            belowCaptions = Math.Max(belowCaptions, _sheet.AddText(caption, LeftOf(column) + width / 2, top));
        }

        float panelTop = MathF.Ceiling(belowCaptions + CaptionGap + _axes.Margins.Top);
        foreach ((int column, int model) in models.Index())
        {
            var area = new PixelRect(LeftOf(column), LeftOf(column) + width, panelTop + height, panelTop);
            AddPanel(model, quantity, colours, new(new(area, _x, _y), _chart.IsWhole));
        }

        var line = new PixelRect(LeftOf(0), PanelsRight + _axes.Margins.Right, panelTop + height, panelTop);
        _sheet.Shapes.AddRange(colours.Beside(line));
        return line.Bottom + _axes.Margins.Bottom;
    }

    /// <summary>Without a line between them, nothing else would tell whether the crystals float or sink.</summary>
    private string CaptionOf(Liquidus model)
    {
        IEnumerable<ColouredPoint> shown = _view.Points(model, model.Contrasts, followsSolid: true);
        double[] contrasts = [.. shown.Select(point => point.Value).Where(double.IsFinite)];
        string verdict = contrasts switch
        {
            [] => "",
            _ when contrasts.Max() < 0 => "all of these crystals float",
            _ when contrasts.Min() >= 0 => "none of these crystals floats",
            _ => "",
        };
        string[] parts = [_chart.Models.Length > 1 ? model.Name : "", verdict];
        return string.Join(": ", parts.Where(part => part != ""));
    }

    private void AddPanel(int model, TriangleQuantity quantity, ColourBar colours, TriangleFrame frame)
    {
        Liquidus liquidus = _chart.Models[model];
        double[] values = quantity.OfEachModel[model];
        var image = new TriangleImage(liquidus, values, quantity.FollowsSolid, frame);
        _sheet.Shapes.Add(image.ToRaster(colours));
        _sheet.Shapes.AddRange(_axes.Around(frame));
        IShape[] ties = [.. TieLines.Draw(liquidus, frame, _sheet.Legend)];
        _sheet.Shapes.AddRange(ties);
        var line = new FloatingLinePainter(liquidus, frame);
        _sheet.Shapes.AddRange(line.Draw(_sheet.Legend));
        if (_chart.MarksFlags)
        {
            Pixel[] circles = [.. ties.OfType<Dot>().Select(circle => circle.Centre)];
            var flags = new TriangleFlags(liquidus, frame, line, circles);
            _sheet.Shapes.AddRange(flags.Draw(image, row => colours.Of(values[row]), _sheet.Legend));
        }
    }
}
