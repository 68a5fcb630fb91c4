using Eos.Common.Text;
using Eos.Plots.Charts;

namespace Eos.Plots.Painting;

/// <summary>Refuses a panel that would be empty, and words a warning for what a panel cannot show.</summary>
internal static class Omissions
{
    // A map with more of its cells than this beyond the colour bar looks like one of a constant.
    private const double MostBeyondBar = 0.5;

    /// <exception cref="EosInputException">None of the row's panels shows anything.</exception>
    public static List<string> OfRow(List<(CurvePanel Panel, Frame Frame)> row)
    {
        if (row is [])
        {
            return [];
        }

        if (row[0].Panel.IsDifference)
        {
            return [.. TooSmall(row[0].Frame.Y)];
        }

        (Curve Curve, Frame Frame)[] curves =
        [
            .. row.SelectMany(each => each.Panel.Curves.Select(curve => (curve, each.Frame))),
        ];
        if (!curves.Any(each => each.Frame.ShowsAnyOf(each.Curve)))
        {
            throw WhyEmpty([.. curves.Select(each => each.Curve)], row[0].Frame);
        }

        List<string> warnings = [.. TooSmall(row[0].Frame.Y)];
        foreach ((Curve curve, _) in curves)
        {
            if (!curve.Y.Any(double.IsFinite) && curve.Label != "")
            {
                warnings.Add($"the curve {Wording.Quote(curve.Label)} has no finite value");
            }
        }

        warnings.AddRange(row.SelectMany(each => MarksOutside(each.Panel, each.Frame)));
        int notPositive = curves.Where(each => each.Frame.X.IsLog).Sum(each => each.Curve.X.Count(x => x <= 0));
        warnings.AddRange(OffLogAxis(notPositive, row[0].Frame.X, "not positive"));
        if (row[0].Frame.Y is { IsLog: true, Style.IsOfTerms: false } vertical)
        {
            warnings.AddRange(OffLogAxis(curves.Sum(each => each.Curve.Y.Count(y => y == 0)), vertical, "0"));
        }

        return warnings;
    }

    /// <exception cref="EosInputException">The map has no cell with a value that its scale can show.</exception>
    public static List<string> OfMap(MapPanel map, Frame frame, ColourBar colours)
    {
        List<string> warnings = OfColours(map.Colour, map.Values, colours);
        foreach (Curve track in map.Tracks.Where(track => !frame.ShowsAnyOf(track)))
        {
            warnings.Add($"no point of the track {Wording.Quote(track.Label)} is inside the map");
        }

        return warnings;
    }

    /// <exception cref="EosInputException">No point in view has a value that the scale can show.</exception>
    public static List<string> OfColours(AxisStyle style, IEnumerable<double> values, ColourBar colours)
    {
        if (colours.IsEmpty)
        {
            throw values.Any(double.IsFinite) ? OutOfRange(style) : NotFinite(style);
        }

        if (colours.HasNoRange)
        {
            throw AllZero(style);
        }

        List<string> warnings = [];
        if (style.Range is null && colours.ShareFlaggedBeyond > MostBeyondBar)
        {
            int percent = (int)(100 * colours.ShareFlaggedBeyond);
            warnings.Add(
                $"{percent}% of the map of {style.Quoted} is beyond its colour bar, "
                    + "which spans the unflagged points; give it a colour-range to see the rest"
            );
        }

        return warnings;
    }

    public static IEnumerable<string> OfRange(VerticalRange range)
    {
        if (range.LeftOut is [])
        {
            yield break;
        }

        AxisStyle axis = range.Scale.Style;
        string points = Wording.Count(range.LeftOut.Length, axis.FavoursUnflagged ? "flagged point" : "unstable point");
        string omission = $"the axis of {axis.Quoted} leaves out {points} that would flatten the rest";
        if (axis.FavoursUnflagged)
        {
            // Its panel is one of several by default, and those cannot share a range.
            string farthest = NumberText.Brief(range.LeftOut.MaxBy(Math.Abs), digits: 3);
            yield return $"{omission}, as far as {farthest}; "
                + $"to see all, draw it as the {Remedy.OneQuantity} and give it a range";
        }
        else
        {
            yield return $"{omission}; give it a range to see all";
        }
    }

    private static IEnumerable<string> MarksOutside(CurvePanel panel, Frame frame)
    {
        foreach (Curve marks in panel.Marks.Select(set => set.Points))
        {
            int outside = Enumerable.Range(0, marks.X.Length).Count(point => !frame.Shows(marks, point));
            if (outside > 0)
            {
                yield return $"the axes leave out {Wording.Count(outside, "mark")} of {Wording.Quote(marks.Label)}";
            }
        }
    }

    private static IEnumerable<string> OffLogAxis(int count, AxisScale axis, string cause)
    {
        if (count > 0)
        {
            string points = Wording.Count(count, "point");
            yield return $"the log axis leaves out {points} where {axis.Style.Quoted} is {cause}";
        }
    }

    private static IEnumerable<string> TooSmall(AxisScale axis)
    {
        if (axis.CountBelowDepth > 0)
        {
            string points = Wording.Count(axis.CountBelowDepth, "point");
            yield return $"the axis leaves out {points} where {axis.Style.Quoted} "
                + $"is below {NumberText.Brief(axis.Depth, 1)} of its largest; give it a range to see them";
        }
    }

    private static EosInputException WhyEmpty(Curve[] curves, Frame frame)
    {
        double[] values = [.. curves.SelectMany(curve => curve.Y).Where(double.IsFinite)];
        if (values.Length == 0)
        {
            return NotFinite(frame.Y.Style);
        }

        if (!curves.Any(curve => curve.X.Any(double.IsFinite)))
        {
            return NotFinite(frame.X.Style);
        }

        return frame.Y.IsLog && values.All(value => value == 0) ? AllZero(frame.Y.Style) : OutOfRange(frame.Y.Style);
    }

    private static EosInputException AllZero(AxisStyle axis) =>
        new($"there is nothing to draw: {axis.Quoted} is 0 throughout, and the scale is logarithmic");

    private static EosInputException NotFinite(AxisStyle axis) =>
        new($"there is nothing to draw: {axis.Quoted} has no finite value at any point");

    private static EosInputException OutOfRange(AxisStyle axis) =>
        new($"there is nothing to draw: no point of {axis.Quoted} is inside the ranges of the axes");
}
