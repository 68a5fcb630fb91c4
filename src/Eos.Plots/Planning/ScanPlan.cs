using Eos.Common.Config;
using Eos.Common.Text;
using Eos.Comparisons;
using Eos.Plots.Charts;
using Eos.Points;

namespace Eos.Plots.Planning;

/// <summary>
/// Results against a number that the models step through: each point's value, or for many points how far they move.
/// </summary>
internal sealed class ScanPlan : IChartPlan
{
    private readonly PlotData _data;
    private readonly FigureOptions _options;
    private readonly Scan _scan;
    private readonly Series[][] _quantities;
    private readonly StateColumns[] _states;

    // For each combination of the other settings, its models by rising value of the number.
    private readonly int[][] _groups;

    public ScanPlan(PlotData data, FigureOptions options, ConfigNode[] quantities, Scan scan)
    {
        _data = data;
        _options = options;
        _scan = scan;
        _quantities = [.. quantities.Select(y => Series.OfEachModel(data, y))];
        foreach ((ConfigNode y, Series[] ofEachModel) in quantities.Zip(_quantities))
        {
            if (ofEachModel[0].Y.Words is not null)
            {
                throw y.Error($"{Wording.Quote(y.Text)} is no number, and cannot be drawn against {scan.Key}");
            }
        }

        IEnumerable<int> models = Enumerable.Range(0, data.Models.Count);
        _states = [.. models.Select(model => new StateColumns(data, model, options.MarkFlags))];
        _groups =
        [
            .. from model in models
            group model by scan.OtherSettings[model] into alike
            select alike.OrderBy(model => scan.Values[model]).ToArray(),
        ];
    }

    /// <summary>The number that the options name as x, or that suits the figure best; null for any other x.</summary>
    public static Scan? Choose(PlotData data, FigureOptions options, ConfigNode[] quantities)
    {
        IReadOnlyList<Scan> scans = Scan.Among(data.Models);
        if (options.X is { Text: string x })
        {
            return scans.FirstOrDefault(scan => scan.Key == x);
        }

        bool asksForOtherPlot =
            options is not { Kind: null, Curves: null, Difference: null, Tracks: [] }
            || data.TableOptions.ByTerm
            || quantities.Any(y => y.Text is "phase" or "flags");
        if (asksForOtherPlot || scans is not [{ IsLong: true } longest, ..])
        {
            return null;
        }

        // Ranges and labels are taken to be meant for curves along the points, if there are enough for those.
        bool hasFewPoints = data.Points is Grid { Count: <= StatePlans.MostCurves };
        bool leavesAxesOpen = options is { XRange: null, YRange: null, XLabel: null, YLabel: null };
        bool wouldCrowd = longest.Steps > StatePlans.MostCurves;
        return hasFewPoints || (wouldCrowd && leavesAxesOpen) ? longest : null;
    }

    public Chart ToChart()
    {
        _data.CheckComplete();
        string title = _options.Title ?? Titles.Of(Titles.Names(_data.Models), _data.Points);
        string[] unused = [nameof(_options.Kind), nameof(_options.Curves), nameof(_options.Difference)];
        return new(
            title,
            [
                [.. _quantities.Select(PanelOf)],
            ]
        )
        {
            Warnings =
            [
                .. _data.Warnings,
                .. _states.SelectMany(states => states.Warnings()),
                .. _options.Unused($"a plot against {_scan.Key}", [.. unused, .. FigureOptions.OfColours]),
            ],
        };
    }

    private static string Joined(params string[] parts) => string.Join(", ", parts.Where(part => part != ""));

    private static double Median(double[] sorted) => (sorted[(sorted.Length - 1) / 2] + sorted[sorted.Length / 2]) / 2;

    private CurvePanel PanelOf(Series[] ofEachModel)
    {
        double[][] values = [.. ofEachModel.Select(series => series.Y.Values())];
        int points = values[0].Length;
        AxisStyle x = new AxisStyle(_scan.Key).AsX(_options);
        AxisStyle y = ofEachModel[0].Y.AxisWithTerms;
        IEnumerable<Curve> curves;
        if (points <= StatePlans.MostCurves)
        {
            curves = _groups.SelectMany(models => ValueCurves(models, values));
        }
        else
        {
            string from = Typography.Literal(_data.Models[0].Name);
            y = new($"|relative difference| in {y.Label} from {from}") { HasSubscripts = true, IsOfTerms = true };
            curves = _groups.SelectMany(models => DifferenceCurves(models, values));
        }

        string caption = Slicing.CaptionOfFixed(_data.Points);
        return new(x, y.AsY(_options), [.. curves.Select((curve, style) => curve with { Style = style })], caption);
    }

    private IEnumerable<Curve> ValueCurves(int[] models, double[][] values)
    {
        int points = values[0].Length;
        for (int point = 0; point < points; point++)
        {
            double[] phases = [.. models.Select(model => _states[model].Phases?[point] ?? double.NaN)];
            double[] flags = [.. models.Select(model => (double)_states[model].FlagsAt(point))];
            Curve curve = CurveOf(points == 1 ? "" : PlaceOf(point), models, model => values[model][point]);
            yield return curve with
            {
                States = new(phases, flags) { MarksFlags = _options.MarkFlags },
            };
        }
    }

    /// <summary>The largest difference carries the flags of the point that has it.</summary>
    private IEnumerable<Curve> DifferenceCurves(int[] models, double[][] values)
    {
        Dictionary<int, double> largest = [];
        Dictionary<int, double> median = [];
        List<double> flags = [];
        foreach (int model in models)
        {
            double[] sizes = [.. values[0].Zip(values[model], Difference.Relative).Select(Math.Abs)];
            double[] sorted = [.. sizes.Where(size => !double.IsNaN(size)).Order().DefaultIfEmpty(double.NaN)];
            int worst = Array.IndexOf(sizes, sorted[^1]);
            largest[model] = sorted[^1];
            median[model] = Median(sorted);
            flags.Add((int)(_states[0].FlagsAt(worst) | _states[model].FlagsAt(worst)));
        }

        yield return CurveOf($"largest of {values[0].Length} points", models, model => largest[model]) with
        {
            States = new(phases: null, [.. flags]) { MarksFlags = _options.MarkFlags },
        };
        yield return CurveOf("median", models, model => median[model]);
    }

    private Curve CurveOf(string label, int[] models, Func<int, double> valueIn)
    {
        double[] x = [.. models.Select(model => _scan.Values[model])];
        return new(Joined(label, _scan.OtherSettings[models[0]]), x, [.. models.Select(valueIn)], Style: 0);
    }

    private string PlaceOf(int point)
    {
        if (_data.Points.Axes is not [Axis slow, Axis fast])
        {
            return $"row {point + 1}";
        }

        static string Varying(Axis axis, long index) => axis.Count == 1 ? "" : Slicing.Caption(axis, index);
        return Joined(Varying(slow, point / fast.Count), Varying(fast, point % fast.Count));
    }
}
