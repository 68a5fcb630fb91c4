using Eos.Plots.Charts;

namespace Eos.Plots.Painting;

/// <summary>Settles the size of a chart's panels, and the axes that its columns and rows share.</summary>
internal sealed class ChartAxes
{
    private const float WidthOfOnlyColumn = 540;
    private const float WidthOfEachColumn = 400;
    private const float HeightOfOnlyRow = 380;
    private const float HeightOfEachMap = 300;
    private const float HeightOfEachRow = 230;
    private const float HeightOfDifference = 170;
    private const float HeightOfCategories = 110;

    private readonly Chart _chart;

    public ChartAxes(Chart chart)
    {
        _chart = chart;
        float usualWidth = chart.Columns.Length > 1 ? WidthOfEachColumn : WidthOfOnlyColumn;
        PanelWidth = Math.Max(usualWidth, chart.Columns.Max(column => AxisTicks.WidthNeeded(column[0].X)));
        Heights = [.. chart.Columns[0].Select(HeightOf)];
        X = [.. chart.Columns.Select(HorizontalAxis)];
        Y = [.. Enumerable.Range(0, Heights.Length).Select(VerticalAxis)];
    }

    public float PanelWidth { get; }

    /// <summary>The height of each row.</summary>
    public float[] Heights { get; }

    /// <summary>The axis of each column.</summary>
    public AxisTicks[] X { get; }

    /// <summary>The axis of each row.</summary>
    public AxisTicks[] Y { get; }

    /// <summary>What the vertical axes leave out.</summary>
    public List<string> Warnings { get; } = [];

    private static Curve[] CurvesOf(Panel panel) =>
        panel is CurvePanel curves ? [.. curves.Curves, .. curves.Marks.Select(marks => marks.Points)] : [];

    private float HeightOf(Panel panel)
    {
        bool isOnlyQuantity = _chart.Columns[0].Count(each => each is not CurvePanel { IsDifference: true }) == 1;
        float usual = panel switch
        {
            CurvePanel { IsDifference: true } => HeightOfDifference,
            CurvePanel { Y.Categories: not null } => isOnlyQuantity ? HeightOfEachRow : HeightOfCategories,
            BarPanel => HeightOfCategories,
            _ when isOnlyQuantity => HeightOfOnlyRow,
            MapPanel => HeightOfEachMap,
            _ => HeightOfEachRow,
        };
        return Math.Max(usual, AxisTicks.HeightNeeded(panel is MapPanel map ? map.Colour : panel.Y));
    }

    private AxisTicks HorizontalAxis(Panel[] column)
    {
        IEnumerable<double> values = column.SelectMany(CurvesOf).SelectMany(curve => curve.X);
        return AxisTicks.For(AxisScale.OfCoordinate(column[0].X, values), PanelWidth, isVertical: false);
    }

    private AxisTicks VerticalAxis(int row)
    {
        IEnumerable<(Curve, AxisScale)> curves =
            from column in Enumerable.Range(0, X.Length)
            from curve in CurvesOf(_chart.Columns[column][row])
            select (curve, X[column].Scale);
        var range = new VerticalRange(_chart.Columns[0][row].Y, [.. curves]);
        Warnings.AddRange(Omissions.OfRange(range));
        return AxisTicks.For(range.Scale, Heights[row], isVertical: true);
    }
}
