using Eos.Common.Config;
using Eos.Common.Text;
using Eos.Plots.Charts;
using Eos.Points;
using Eos.Sensitivities;
using Eos.Tables;

namespace Eos.Plots.Planning;

/// <summary>For each quantity a panel of bars: its sensitivities to the coefficients, the largest on top.</summary>
internal sealed class SensitivityPlan : IChartPlan
{
    // More would not fit on a page. The table has them all.
    private const int MostBarsOfOnlyPanel = 30;
    private const int MostBarsOfEachPanel = 12;

    // The share of a linear axis that is left free beyond the longest bar.
    private const double Headroom = 0.05;

    // On a log axis, the shortest bar stands for at least this factor, and this one is left beyond the longest.
    private const double LogMargin = 2;

    private readonly TableSubject _subject;
    private readonly FigureOptions _options;
    private readonly Func<SensitivityReport> _report;
    private readonly string[] _quantities;

    /// <param name="subject">What the analysis is about.</param>
    /// <param name="analysed">Its quantities.</param>
    /// <param name="report">Its report, which is asked for only when the chart is made.</param>
    /// <param name="options">What to draw.</param>
    public SensitivityPlan(
        TableSubject subject,
        IReadOnlyList<string> analysed,
        Func<SensitivityReport> report,
        FigureOptions options
    )
    {
        options.RefuseTracks();
        _subject = subject;
        _options = options;
        _report = report;
        ConfigNode y = options.Y is null ? options.Place.Part(string.Join(',', analysed)) : ConfigNode.Of(options.Y);
        ConfigNode[] named = QuantityList.Split(y, options, isMap: false);
        _quantities = [.. named.Select(name => name.OneOf("quantity of this analysis", analysed))];
    }

    private int MostBars => _quantities.Length == 1 ? MostBarsOfOnlyPanel : MostBarsOfEachPanel;

    public Chart ToChart()
    {
        SensitivityReport report = _report();
        List<string> warnings = [.. Unused()];
        List<Sensitivity[]> rankings = [];
        foreach (string quantity in _quantities)
        {
            Sensitivity[] ranked = [.. report.Ranking.Where(each => each.Quantity == quantity && !each.IsNegligible)];
            if (ranked is [])
            {
                throw _options.Error($"there is nothing to draw: no coefficient has an effect on {quantity} here");
            }

            rankings.Add(ranked);
            warnings.AddRange(
                from bar in ranked.Take(MostBars)
                where bar.Error >= Math.Abs(bar.Largest)
                select $"the sensitivity of {quantity} to {bar.Coefficient} is no larger than its error"
            );
        }

        AxisStyle x = HorizontalAxis([.. rankings.SelectMany(ranked => ranked.Take(MostBars))], report.Points);
        Panel[] panels = [.. rankings.Select(ranked => PanelOf(ranked, x, report.Points))];
        return new(_options.Title ?? Title(), [panels]) { Warnings = warnings };
    }

    private IEnumerable<string> Unused()
    {
        string[] ofCurves =
        [
            nameof(_options.Kind),
            nameof(_options.X),
            nameof(_options.Curves),
            nameof(_options.Difference),
        ];
        string[] ofVerticalAxis = [nameof(_options.YScale), nameof(_options.YRange)];
        return _options.Unused(
            "a chart of sensitivities",
            [.. ofCurves, .. ofVerticalAxis, .. FigureOptions.OfColours]
        );
    }

    private string Title()
    {
        PointSource points = _subject.Points!;
        string title = Titles.Of(Titles.Names(_subject.Models), points);
        string held = Slicing.CaptionOfFixed(points);
        return held == "" ? title : $"{title}, {held}";
    }

    private AxisStyle HorizontalAxis(Sensitivity[] bars, long points)
    {
        double[] values = [.. bars.Select(bar => bar.Largest)];
        bool isLog = _options.XScale is { } scale ? scale == FigureScale.Log : _options.XRange is not { Low: <= 0 };
        string of = _quantities is [string only] ? Typography.Symbol(only) : "quantity";
        string slope = $"∂ln {of}/∂ln coefficient";
        string label = isLog ? $"|{slope}|" : slope;
        var axis = new AxisStyle(points == 1 ? label : $"{label}, largest of {Wording.Count(points, "point")}")
        {
            HasSubscripts = true,
            IsLog = isLog,
            Range = isLog ? LogRange(values) : LinearRange(values),
        };
        return axis.AsX(_options);
    }

    private static (double Low, double High) LogRange(double[] values) =>
        (values.Min(Math.Abs) / LogMargin, values.Max(Math.Abs) * LogMargin);

    private static (double Low, double High) LinearRange(double[] values)
    {
        double low = Math.Min(0, values.Min());
        double high = Math.Max(0, values.Max());
        double margin = Headroom * (high - low);
        return (low - margin, high + margin);
    }

    private BarPanel PanelOf(Sensitivity[] ranked, AxisStyle x, long points)
    {
        // The vertical axis counts from the bottom.
        Sensitivity[] shown = [.. ranked.Take(MostBars).Reverse()];
        string symbol = Typography.Symbol(ranked[0].Quantity);
        string label =
            shown.Length < ranked.Length ? $"{symbol}: the {shown.Length} largest of {ranked.Length}" : symbol;
        var y = new AxisStyle(_options.YLabel ?? label)
        {
            HasSubscripts = _options.YLabel is null,
            Categories = [.. shown.Select(each => each.Coefficient)],
        };
        Bar BarOf(Sensitivity each) =>
            new(each.Largest, IsFlagged: _options.MarkFlags && each.Flags != Validity.None)
            {
                Median = points > 1 ? each.Median : null,
            };
        return new(x, y, [.. shown.Select(BarOf)]);
    }
}
