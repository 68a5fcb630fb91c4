using System.Globalization;
using Eos.Plots.Pages;
using Eos.Plots.Painting;
using ScottPlot;

namespace Eos.Plots.Triangles;

/// <summary>
/// The edges of the whole triangle. Each measures one species, anticlockwise, and ends in that species' corner.
/// </summary>
internal sealed class WholeAxes : ITriangleAxes
{
    private const float Side = 460;
    private const float SineOf60 = 0.8660254f;

    private const int Steps = 10;
    private const int StepsPerLabel = 2;
    private const float MajorTickLength = 8;
    private const float MinorTickLength = 5;

    // How far the middle of a tick's label is from its tick's foot, and the near side of a title from the edge.
    private const float LabelDistance = 23;
    private const float TitleDistance = 42;

    private const float CornerSize = 19;
    private const float CornerGap = 7;

    // A title is no wider than this, so that it stays clear of the corners.
    private const float WidestTitle = 0.7f * Side;

    private readonly TextBlock[] _titles;
    private readonly TextBlock[] _corners;

    public WholeAxes(TriangleChart chart)
    {
        TriangleAxis[] axes = [chart.First, chart.X, chart.Y];
        _titles = [.. axes.Select(axis => new TextBlock(axis.Style.Label, PlotFont.TitleSize, WidestTitle))];
        _corners = [.. axes.Select(axis => new TextBlock(axis.Species, CornerSize, widest: Side / 4))];

        float depth = TitleDistance + _titles.Max(title => title.Height);
        float overhang = SineOf60 * depth - (Side - WidestTitle) / 4;
        float beside = Math.Max(overhang, CornerGap + _corners.Max(corner => corner.Width));
        float above = Math.Max(CornerGap + _corners[2].Height, depth / 2 - SineOf60 * (Side - WidestTitle) / 2);
        Margins = new(left: beside, right: beside, bottom: depth, top: above);
    }

    public PixelSize PanelSize => new(Side, MathF.Round(SineOf60 * Side));

    public PixelPadding Margins { get; }

    public IEnumerable<IShape> Around(TriangleFrame frame)
    {
        Pixel first = frame.PixelOf(new(0, 0));
        Pixel second = frame.PixelOf(new(1, 0));
        Pixel third = frame.PixelOf(new(0, 1));
        return
        [
            new Stroke([first, second, third, first, second], AxisPainter.Thin),
            .. Along(new(third, first), _titles[0] with { Angle = 60 }),
            .. Along(new(first, second), _titles[1]),
            .. Along(new(second, third), _titles[2] with { Angle = -60 }),
            _corners[0] with
            {
                Centre = new(first.X - CornerGap - _corners[0].Width / 2, first.Y + CornerGap),
            },
            _corners[1] with
            {
                Centre = new(second.X + CornerGap + _corners[1].Width / 2, second.Y + CornerGap),
            },
            _corners[2] with
            {
                Centre = new(third.X, third.Y - CornerGap - _corners[2].Height / 2),
            },
        ];
    }

    /// <summary>A tick continues the line on which its fraction is constant, to show how to read it.</summary>
    private static IEnumerable<IShape> Along(Segment edge, TextBlock title)
    {
        for (int step = 1; step < Steps; step++)
        {
            double fraction = (double)step / Steps;
            float foot = (float)fraction * edge.Length;
            Pixel Outside(float distance) => edge.At(foot - distance / 2, left: -SineOf60 * distance);

            bool isLabelled = step % StepsPerLabel == 0;
            yield return new Stroke(
                [edge.At(foot), Outside(isLabelled ? MajorTickLength : MinorTickLength)],
                AxisPainter.Thin
            );
            if (isLabelled)
            {
                string number = fraction.ToString("F1", CultureInfo.InvariantCulture);
                yield return new TextBlock(number, PlotFont.LabelSize) { Centre = Outside(LabelDistance) };
            }
        }

        yield return title with
        {
            Centre = edge.At(edge.Length / 2, left: -TitleDistance - title.Height / 2),
        };
    }
}
