using Eos.Plots.Charts;
using Eos.Plots.Pages;
using ScottPlot;
using SkiaSharp;

namespace Eos.Plots.Painting;

/// <summary>A map's colours, and the bar beside it that explains them.</summary>
internal sealed class ColourBar
{
    private const float Distance = 14;
    private const float Thickness = 18;
    private const float TitleGap = 8;
    private const int Shades = 256;

    // An end of the bar is pointed if some values lie beyond it, and have its colour.
    private const float PointLength = 12;

    // A relative difference below this is rounding: the models agree.
    private const double Rounding = 1e-11;

    private static readonly ScottPlot.Colormaps.Viridis Viridis = new();

    private readonly AxisScale _scale;
    private readonly AxisTicks _ticks;
    private readonly TextBlock _title;
    private readonly bool _hasLower;
    private readonly bool _hasHigher;

    // Whether 0 is what the colours are read for, and parts the blue from the red.
    private readonly bool _isCentred;

    // Whether a log scale has zeros in view, which get a colour that is not on the bar.
    private readonly bool _setsZeroApart;

    public ColourBar(AxisStyle style, IEnumerable<ColouredPoint> inView, float height, bool isDifference = false)
    {
        ColouredPoint[] shown = [.. inView.Where(point => double.IsFinite(point.Value))];
        double[] values = ValuesToSpan(shown, isDifference);
        _scale = AxisScale.OfQuantity(style, values, margin: 0);
        _ticks = AxisTicks.For(_scale, height - 2 * PointLength, isVertical: true);
        _isCentred = style.MeaningOfZero is not null && _scale.Contains(0);
        bool HasSign(int sign) => shown.Any(point => Math.Sign(point.Value) == sign);
        HatchesNegative = _scale.IsLog && HasSign(-1) && HasSign(1);
        _setsZeroApart = _scale.IsLog && HasSign(0);
        _title = _ticks.Title(height, isOfSizes: HatchesNegative);
        _hasLower = shown.Any(point => _scale.ShareOf(point.Value) < -AxisScale.Slack);
        _hasHigher = shown.Any(point => _scale.ShareOf(point.Value) > 1 + AxisScale.Slack);
        bool IsBeyond(double value) => _scale.ShareOf(value) is < -AxisScale.Slack or > 1 + AxisScale.Slack;
        int flaggedBeyond = shown.Count(point => point.IsFlagged && IsBeyond(point.Value));
        ShareFlaggedBeyond = (double)flaggedBeyond / shown.Length;
        IsEmpty = shown.Length == 0;
        HasNoRange = _scale.IsLog && style.Range is null && values.All(value => value == 0);
    }

    /// <summary>Whether a log scale has both signs in view, so that a colour gives only the size.</summary>
    public bool HatchesNegative { get; }

    /// <summary>The share of the cells in view that are flagged, and lie beyond an end of the bar.</summary>
    public double ShareFlaggedBeyond { get; }

    /// <summary>Whether no cell in view has a value.</summary>
    public bool IsEmpty { get; }

    /// <summary>Whether a log scale has only zeros to take its range from.</summary>
    public bool HasNoRange { get; }

    /// <summary>How much room it takes on the right of the map.</summary>
    public float Width =>
        Distance + Thickness + AxisPainter.LabelDistance + _ticks.WidestLabel + TitleGap + _title.Height;

    /// <summary>A cell without a value is white.</summary>
    public Color Of(double value)
    {
        if (!double.IsFinite(value))
        {
            return Colors.White;
        }

        return _scale.IsLog && value == 0 ? Palette.Zero : AtShare(_scale.ShareOf(value));
    }

    /// <summary>Names in the legend what the bar does not explain.</summary>
    public void Explain(ChartLegend legend, string zero)
    {
        if (HatchesNegative)
        {
            legend.ExplainArea("negative", Hatching.Sample);
        }

        if (_setsZeroApart)
        {
            legend.ExplainPatch(zero, Palette.Zero);
        }
    }

    public IEnumerable<IShape> Beside(PixelRect map)
    {
        float left = map.Right + Distance;
        float top = map.Top + (_hasHigher ? PointLength : 0);
        float bottom = map.Bottom - (_hasLower ? PointLength : 0);
        var bar = new PixelRect(left, left + Thickness, bottom, top);
        List<IShape> shapes = [.. Filling(bar)];
        if (_hasHigher)
        {
            shapes.Add(new Patch([bar.TopLeft, new(bar.HorizontalCenter, map.Top), bar.TopRight], AtShare(1)));
        }

        if (_hasLower)
        {
            shapes.Add(new Patch([bar.BottomLeft, new(bar.HorizontalCenter, map.Bottom), bar.BottomRight], AtShare(0)));
        }

        shapes.Add(AxisPainter.Border(bar));
        shapes.AddRange(AxisPainter.Right(bar, _ticks));
        var centre = new Pixel(map.Right + Width - _title.Height / 2, map.VerticalCenter);
        shapes.Add(_title with { Centre = centre, Angle = TextBlock.Upwards });
        return shapes;
    }

    /// <summary>
    /// Flagged values can be off by orders of magnitude, and would leave one colour for all the rest. They count only
    /// where the rest have nothing to show: there are none, they are all equal, or two models agree on them.
    /// </summary>
    private static double[] ValuesToSpan(ColouredPoint[] shown, bool isDifference)
    {
        double[] trusted = [.. from point in shown where !point.IsFlagged select point.Value];
        bool areEqual = trusted.All(value => value == trusted[0]);
        bool modelsAgree = isDifference && trusted.All(value => Math.Abs(value) < Rounding);
        return areEqual || modelsAgree ? [.. shown.Select(point => point.Value)] : trusted;
    }

    private Color AtShare(double share)
    {
        share = Math.Clamp(share, 0, 1);
        if (_isCentred)
        {
            // Equal sizes of either sign are equally deep in colour.
            double zero = _scale.ShareOf(0);
            return Palette.Signed((share - zero) / Math.Max(zero, 1 - zero));
        }

        if (_scale.Style.Categories is { Count: int count })
        {
            share = (Math.Min(Math.Floor(share * count), count - 1) + 0.5) / count;
        }

        return Viridis.GetColor(share);
    }

    private IEnumerable<IShape> Filling(PixelRect bar)
    {
        if (_scale.Style.Categories is not { Count: int count })
        {
            IEnumerable<double> shares = Enumerable.Range(0, Shades).Select(row => 1 - (row + 0.5) / Shades);
            SKColor[] colours = [.. shares.Select(share => AtShare(share).ToSKColor())];
            yield return new Raster(bar, Columns: 1, colours);
            yield break;
        }

        for (int category = 0; category < count; category++)
        {
            float bottom = bar.Bottom - bar.Height * category / count;
            yield return Patch.Of(new(bar.Left, bar.Right, bottom, bottom - bar.Height / count), Of(category));
        }
    }
}
