using Eos.Common.Text;
using Eos.Plots.Painting;

namespace Eos.Plots.Triangles;

/// <summary>What is drawn within the ranges of x and y. Liquids beyond them colour the view up to its border.</summary>
internal sealed class TriangleView(AxisScale x, AxisScale y)
{
    // With fewer values of a fraction in view, nothing shows whether the picture is straight between them.
    private const int FewestValues = 3;
    private const int SuggestedValues = 21;

    public bool Shows(Mix liquid) => x.Contains(liquid.X) && y.Contains(liquid.Y);

    /// <summary>The values at the liquids in view, and where the border cuts a facet. They bound the rest.</summary>
    public IEnumerable<ColouredPoint> Points(Liquidus liquidus, double[] values, bool followsSolid)
    {
        foreach (int row in liquidus.Rows.Where(row => Shows(liquidus.Liquids[row])))
        {
            yield return new(values[row], liquidus.Flags[row]);
        }

        foreach (Facet facet in liquidus.Facets)
        {
            Mix[] corners = [.. facet.Corners.Select(row => liquidus.Liquids[row])];
            foreach (double[] weights in CutsOf(corners))
            {
                var onFacet = new FacetValues(facet, liquidus, values, followsSolid);
                IEnumerable<Validity> flags = onFacet.RowsAt(weights).Select(row => liquidus.Flags[row]);
                yield return new(onFacet.At(weights), flags.Aggregate((all, each) => all | each));
            }
        }
    }

    /// <summary>A warning for each fraction of which the table has too few values in view.</summary>
    public IEnumerable<string> Warnings(Liquidus liquidus)
    {
        string?[] warnings =
        [
            TooCoarse("x", x, liquidus.Liquids.Select(liquid => liquid.X), Remedy.FinerX),
            TooCoarse("y", y, liquidus.Liquids.Select(liquid => liquid.Y), Remedy.FinerY),
        ];
        return warnings.OfType<string>();
    }

    private static string? TooCoarse(string name, AxisScale axis, IEnumerable<double> fractions, Remedy remedy)
    {
        int count = fractions.Distinct().Count(axis.Contains);
        if (count >= FewestValues)
        {
            return null;
        }

        string range = $"{NumberText.Brief(axis.Low)}:{NumberText.Brief(axis.High)}:{SuggestedValues}:linear";
        return $"the view holds liquids at {Wording.Count(count, "value")} of {name}, so its colours and where "
            + $"crystals float are mostly interpolated, and may be wrong; {remedy} {range}";
    }

    /// <summary>
    /// The part of a polygon on the inner side of one border, by the method of Sutherland and Hodgman. A vertex is
    /// the weights of a facet's corners, and each corner lies so far inside that border.
    /// </summary>
    private static List<double[]> Clip(List<double[]> polygon, double[] depths)
    {
        double DepthOf(double[] weights) => weights.Zip(depths, (weight, depth) => weight * depth).Sum();

        List<double[]> inside = [];
        foreach ((int index, double[] from) in polygon.Index())
        {
            double[] to = polygon[(index + 1) % polygon.Count];
            double start = DepthOf(from);
            double end = DepthOf(to);
            if (start >= -AxisScale.Slack)
            {
                inside.Add(from);
            }

            if (Math.Min(start, end) < -AxisScale.Slack && Math.Max(start, end) > AxisScale.Slack)
            {
                double part = start / (start - end);
                inside.Add([.. from.Zip(to, (one, other) => double.Lerp(one, other, part))]);
            }
        }

        return inside;
    }

    /// <summary>The vertices of a facet's part in view, other than its own corners, as weights of those.</summary>
    private IEnumerable<double[]> CutsOf(Mix[] corners)
    {
        if (corners.All(Shows))
        {
            return [];
        }

        Func<Mix, double>[] depthsInsideBorders =
        [
            mix => x.ShareOf(mix.X),
            mix => 1 - x.ShareOf(mix.X),
            mix => y.ShareOf(mix.Y),
            mix => 1 - y.ShareOf(mix.Y),
        ];
        List<double[]> whole =
        [
            [1, 0, 0],
            [0, 1, 0],
            [0, 0, 1],
        ];
        List<double[]> part = whole;
        foreach (Func<Mix, double> depthOf in depthsInsideBorders)
        {
            part = Clip(part, [.. corners.Select(depthOf)]);
        }

        return part.Except(whole);
    }
}
