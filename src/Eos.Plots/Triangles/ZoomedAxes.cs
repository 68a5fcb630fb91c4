using Eos.Plots.Pages;
using Eos.Plots.Painting;
using ScottPlot;

namespace Eos.Plots.Triangles;

/// <summary>The axes of a part of the triangle: the second species across, and the third up.</summary>
internal sealed class ZoomedAxes : ITriangleAxes
{
    private const float Width = 500;
    private const float Height = 380;
    private const float TextGap = 6;
    private const float CornerSize = 19;
    private const float WidestCorner = Width / 4;

    private readonly AxisTicks _x;
    private readonly AxisTicks _y;
    private readonly TextBlock _xTitle;
    private readonly TextBlock _yTitle;
    private readonly TextBlock[] _corners;

    public ZoomedAxes(TriangleChart chart, AxisScale x, AxisScale y)
    {
        _x = AxisTicks.For(x, Width, isVertical: false);
        _y = AxisTicks.For(y, Height, isVertical: true);
        _xTitle = _x.Title(widest: Width - WidestCorner - 2 * TextGap);
        _yTitle = _y.Title(widest: Height);
        TriangleAxis[] axes = [chart.First, chart.X, chart.Y];
        _corners = [.. axes.Select(axis => new TextBlock(axis.Species, CornerSize, WidestCorner))];

        float overhang = Math.Max(_x.WidestLabel, _corners.Max(corner => corner.Width)) / 2;
        float left = AxisPainter.LabelDistance + _y.WidestLabel + TextGap + _yTitle.Height;
        float bottom = AxisPainter.DepthBelow + TextGap + _corners.Append(_xTitle).Max(text => text.Height);
        bool showsThird = x.Contains(0) && y.Contains(1);
        Margins = new(Math.Max(left, overhang), overhang, bottom, top: TextGap + (showsThird ? _corners[2].Height : 0));
    }

    public PixelSize PanelSize => new(Width, Height);

    public PixelPadding Margins { get; }

    public IEnumerable<IShape> Around(TriangleFrame frame)
    {
        PixelRect area = frame.Area;
        float below = area.Bottom + AxisPainter.DepthBelow + TextGap;
        var besideY = new Pixel(area.Left - Margins.Left + _yTitle.Height / 2, area.VerticalCenter);
        List<IShape> shapes =
        [
            AxisPainter.Border(area),
            .. AxisPainter.Below(area, _x, isLabelled: true),
            .. AxisPainter.Left(area, _y, isLabelled: true),
            _xTitle with
            {
                Centre = new(area.HorizontalCenter, below + _xTitle.Height / 2),
            },
            _yTitle with
            {
                Centre = besideY,
                Angle = TextBlock.Upwards,
            },
        ];

        // No mixture lies beyond the edge that lacks the first species.
        if (frame.Visible(new(1, 0), new(0, 1)) is { Length: > 0 } edge)
        {
            shapes.Add(new Stroke([edge.Start, edge.End], AxisPainter.Thin));
        }

        (Mix Pure, TextBlock Name, float Top)[] corners =
        [
            (new(0, 0), _corners[0], below),
            (new(1, 0), _corners[1], below),
            (new(0, 1), _corners[2], area.Top - Margins.Top),
        ];
        foreach ((Mix pure, TextBlock name, float top) in corners.Where(corner => frame.Shows(corner.Pure)))
        {
            shapes.Add(name with { Centre = new(frame.PixelOf(pure).X, top + name.Height / 2) });
        }

        return shapes;
    }
}
