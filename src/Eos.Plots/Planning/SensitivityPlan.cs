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

    // By itself, a log axis reaches down to this share of a panel's longest bar. Less would only squeeze the others.
    private const double LogDepth = 1e-5;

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

    private bool IsLog =>
        _options.XScale is { } scale ? scale == FigureScale.Log : _options.XRange is not { Low: <= 0 };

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
                warnings.Add($"{quantity} gets no panel: no coefficient has an effect on it here");
            }
            else
            {
                rankings.Add(ranked);
            }
        }

        if (rankings is [])
        {
            string names = string.Join(" or ", _quantities);
            throw _options.Error($"there is nothing to draw: no coefficient has an effect on {names} here");
        }

        int mostBars = rankings.Count == 1 ? MostBarsOfOnlyPanel : MostBarsOfEachPanel;
        warnings.AddRange(
            from ranked in rankings
            from bar in Shown(ranked, mostBars)
            where bar.Error >= Math.Abs(bar.Largest)
            select $"the sensitivity of {bar.Quantity} to {bar.Coefficient} is no larger than its error"
        );
        AxisStyle x = HorizontalAxis(rankings, mostBars, report.Points);
        Panel[] panels = [.. rankings.Select(ranked => PanelOf(ranked, mostBars, x, report.Points))];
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

    private AxisStyle HorizontalAxis(List<Sensitivity[]> rankings, int mostBars, long points)
    {
        double[] values = [.. rankings.SelectMany(ranked => Shown(ranked, mostBars)).Select(bar => bar.Largest)];
        IEnumerable<double> medians =
            from ranked in rankings
            from bar in Shown(ranked, mostBars)
            where points > 1 && bar.Median >= FloorOf(ranked)
            select bar.Median;
        string of = rankings is [Sensitivity[] only] ? Typography.Symbol(only[0].Quantity) : "quantity";
        string slope = $"∂ln {of}/∂ln coefficient";
        string label = IsLog ? $"|{slope}|" : slope;
        var axis = new AxisStyle(points == 1 ? label : $"{label}, largest of {Wording.Count(points, "point")}")
        {
            HasSubscripts = true,
            IsLog = IsLog,
            Range = IsLog ? LogRange([.. values, .. medians]) : LinearRange(values),
        };
        return axis.AsX(_options);
    }

    private IEnumerable<Sensitivity> Shown(Sensitivity[] ranked, int mostBars)
    {
        double least = IsLog && _options.XRange is null ? FloorOf(ranked) : 0;
        return ranked.Take(mostBars).Where(bar => Math.Abs(bar.Largest) >= least);
    }

    private static double FloorOf(Sensitivity[] ranked) => LogDepth * Math.Abs(ranked[0].Largest);

    private static (double Low, double High) LogRange(double[] values) =>
        (values.Min(Math.Abs) / LogMargin, values.Max(Math.Abs) * LogMargin);

    private static (double Low, double High) LinearRange(double[] values)
    {
        double low = Math.Min(0, values.Min());
        double high = Math.Max(0, values.Max());
        double margin = Headroom * (high - low);
        return (low - margin, high + margin);
    }

    private BarPanel PanelOf(Sensitivity[] ranked, int mostBars, AxisStyle x, long points)
    {
        // The vertical axis counts from the bottom.
        Sensitivity[] shown = [.. Shown(ranked, mostBars).Reverse()];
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
