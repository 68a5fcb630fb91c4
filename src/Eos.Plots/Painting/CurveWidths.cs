using Eos.Plots.Charts;
using ScottPlot;

namespace Eos.Plots.Painting;

/// <summary>
/// Makes a curve wider than those that are drawn on top of it, so that it still shows. It is as wide in every panel.
/// </summary>
internal sealed class CurveWidths
{
    public const float Usual = 1.8f;

    // The first curve is the total or the reference.
    private const float First = 2.6f;

    // Each curve on top adds the first to the width, unless all together would add more than the second.
    private const float Widening = 1.4f;
    private const float MostWidening = 6;

    // A curve is hidden if this share of its points lies within this distance of another's.
    private const double HiddenShare = 0.5;
    private const float Closeness = 1;

    // So many points tell that well enough.
    private const int MostSamples = 200;

    private readonly Dictionary<int, int> _layersOnStyle = [];

    public CurveWidths(IEnumerable<(CurvePanel Panel, Frame Frame)> panels)
    {
        IEnumerable<(int Under, int Over)> pairs =
            from each in panels
            from under in each.Panel.Curves
            from over in each.Panel.Curves
            where over.Style > under.Style && Hides(over, under, each.Frame)
            select (under.Style, over.Style);
        foreach ((int under, int over) in pairs.OrderByDescending(pair => pair.Under))
        {
            _layersOnStyle[under] = Math.Max(LayersOn(under), LayersOn(over) + 1);
        }
    }

    public float Of(Curve curve)
    {
        float step = Math.Min(Widening, MostWidening / _layersOnStyle.Values.DefaultIfEmpty(1).Max());
        float width = Usual + step * LayersOn(curve.Style);
        return curve.Style == 0 ? Math.Max(width, First) : width;
    }

    private static bool Hides(Curve over, Curve under, Frame frame)
    {
        int count = Math.Min(over.X.Length, under.X.Length);
        int shown = 0;
        int hidden = 0;
        for (int point = 0; point < count; point += 1 + count / MostSamples)
        {
            if (frame.Shows(under, point))
            {
                Pixel own = frame.PixelOf(frame.SharesOf(under, point));
                Pixel other = frame.PixelOf(frame.SharesOf(over, point));
                shown++;
                hidden += own.DistanceFrom(other) < Closeness ? 1 : 0;
            }
        }

        return hidden > HiddenShare * shown;
    }

    private int LayersOn(int style) => _layersOnStyle.GetValueOrDefault(style);
}
