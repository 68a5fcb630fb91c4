using Eos.Common.Text;
using ScottPlot;
using SkiaSharp;

namespace Eos.Host.Plots;

/// <summary>Places a figure's panels, titles and legend, and paints them.</summary>
internal sealed class FigureLayout
{
    private const float Top = 44,
        Bottom = 62,
        Left = 104,
        Gap = 12,
        MainHeight = 380,
        LowerHeight = 160,
        BarWidth = 130;

    private readonly List<Action<SKCanvas>> _strokes = [];

    public FigureLayout(Figure figure)
    {
        PlotFont.Register();
        float width = figure.Columns.Length == 1 ? 540 : 400,
            right = 0,
            bottom = 0;
        List<LegendItem> legend = [];
        foreach ((int column, Panel[] panels) in figure.Columns.Index())
        {
            float left = Left + column * (width + Left - 26);
            foreach ((int row, Panel panel) in panels.Index())
            {
                float top = Top + (figure.Columns.Length > 1 ? 22 : 0) + (row == 0 ? 0 : MainHeight + Gap);
                var area = new PixelRect(left, left + width, bottom = top + (row == 0 ? MainHeight : LowerHeight), top);
                legend.AddRange(
                    Place(
                        panel,
                        area,
                        [.. figure.Columns.Select(each => each[row])],
                        isLowest: row == panels.Length - 1,
                        isMain: row == 0
                    )
                );
                right = area.Right + (panel is MapPanel ? BarWidth : 0);
            }

            Write(panels[0].X.Label, left + width / 2, bottom + 50, panels[0].X.HasSubscripts);
            Write(figure.Columns.Length > 1 ? ((CurvePanel)panels[0]).Caption : "", left + width / 2, Top + 12);
        }

        string caption = figure.Columns is [[CurvePanel only, ..]] ? only.Caption : "";
        Write(
            string.Join(", ", new[] { figure.Title, caption }.Where(text => text != "")),
            (Left + right - (figure.Columns[0][0] is MapPanel ? BarWidth : 0)) / 2,
            28
        );
        bool hasLegend = legend.Count > 1 || figure.Columns[0][0] is MapPanel;
        float legendWidth =
            hasLegend && legend.Count > 0
                ? Math.Min(legend.Max(entry => PlotFont.Width(entry.LabelText, PanelPainter.FontSize)), 600) + 64
                : 24;
        (Width, Height) = (
            (int)(right + Gap + legendWidth),
            (int)Math.Max(bottom + Bottom, Top + 24 * legend.DistinctBy(entry => entry.LabelText).Count())
        );
        if (hasLegend)
        {
            Render(
                PanelPainter.Legend(legend),
                new(right + Gap, Width, Height, Top + (figure.Columns.Length > 1 ? 22 : 0))
            );
        }
    }

    public int Width { get; }

    public int Height { get; }

    public void Paint(SKCanvas canvas)
    {
        using var white = new SKPaint { Color = SKColors.White };
        canvas.DrawRect(0, 0, Width, Height, white);
        _strokes.ForEach(stroke => stroke(canvas));
    }

    /// <summary>Panels side by side share their vertical scale.</summary>
    private List<LegendItem> Place(Panel panel, PixelRect area, Panel[] row, bool isLowest, bool isMain)
    {
        var x = new AxisScale(
            panel.X,
            (panel as CurvePanel)?.Curves.SelectMany(curve => curve.X) ?? [],
            margin: 0,
            allowsNegative: false
        );
        var y = new AxisScale(
            panel.Y,
            row.OfType<CurvePanel>().SelectMany(each => each.Curves).SelectMany(curve => curve.Y),
            margin: 0.05,
            allowsNegative: true
        );
        if (area.Left == Left)
        {
            Write(
                y.IsNegated ? $"− {panel.Y.Label}" : panel.Y.Label,
                y.IsLog ? 44 : 20,
                area.VerticalCenter,
                panel.Y.HasSubscripts,
                rotation: -90
            );
        }

        if (panel is MapPanel map)
        {
            (Plot image, List<LegendItem> marks, AxisScale colour) = PanelPainter.Map(map, x, y);
            Render(image, area);
            Write(
                colour.ShowsNegative ? $"| {map.Colour.Label} |"
                    : colour.IsNegated ? $"− {map.Colour.Label}"
                    : map.Colour.Label,
                area.Right + BarWidth - 14,
                area.VerticalCenter,
                map.Colour.HasSubscripts,
                rotation: -90
            );
            return marks;
        }

        (Plot plot, List<LegendItem> entries) = PanelPainter.Curves((CurvePanel)panel, x, y, isLowest, isMain);
        Render(plot, area);
        return entries;
    }

    private void Render(Plot plot, PixelRect area) =>
        _strokes.Add(canvas =>
        {
            plot.Layout.Fixed(new PixelPadding(area.Left, Width - area.Right, Height - area.Bottom, area.Top));
            plot.Render(canvas, Width, Height);
            plot.Dispose();
        });

    private void Write(string text, float x, float y, bool hasSubscripts = false, float rotation = 0) =>
        _strokes.Add(canvas =>
        {
            canvas.Save();
            canvas.Translate(x, y);
            canvas.RotateDegrees(rotation);
            PlotFont.DrawCentred(canvas, Wording.Printable(text), hasSubscripts);
            canvas.Restore();
        });
}
