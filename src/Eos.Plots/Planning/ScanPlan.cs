using Eos.Common.Config;
using Eos.Common.Text;
using Eos.Comparisons;
using Eos.Plots.Charts;
using Eos.Points;

namespace Eos.Plots.Planning;

/// <summary>A comparison against a setting that its models step through.</summary>
internal sealed class ScanPlan : IChartPlan
{
    private readonly PlotData _data;
    private readonly FigureOptions _options;
    private readonly ScanAxis _scan;
    private readonly Series[][] _quantities;
    private readonly StateColumns[] _states;

    public ScanPlan(PlotData data, FigureOptions options, ConfigNode[] quantities, ScanAxis scan)
    {
        _data = data;
        _options = options;
        _scan = scan;
        _quantities = [.. quantities.Select(y => Series.OfEachModel(data, y))];
        foreach ((ConfigNode y, Series[] ofEachModel) in quantities.Zip(_quantities))
        {
            if (ofEachModel[0].Y.Words is not null)
            {
                throw y.Error($"{Wording.Quote(y.Text)} is no number, and cannot be drawn against {scan.Scan.Key}");
            }
        }

        IEnumerable<int> models = Enumerable.Range(0, data.Models.Count);
        _states = [.. models.Select(model => new StateColumns(data, model, options.MarkFlags))];
    }

    /// <summary>The setting that the options name as x, or that suits the figure best; null for any other x.</summary>
    public static ScanAxis? Choose(PlotData data, FigureOptions options, ConfigNode[] quantities)
    {
        if (options.X is { } x)
        {
            return data.Models.Count == 1
                ? null
                : ScanAxis.Named(ConfigNode.Of(x), data.Models, data.HasColumn(x.Text));
        }

        bool asksForOtherPlot =
            options is not { Kind: null, Curves: null, Difference: null, Tracks: [] }
            || data.TableOptions.ByTerm
            || quantities.Any(y => y.Text is "phase" or "flags");
        if (asksForOtherPlot)
        {
            return null;
        }

        if (Scan.Among(data.Models) is not [{ IsLong: true } longest, ..])
        {
            bool leavesXOpen = options is { XRange: null, XScale: null, XLabel: null };
            return data.Points is Grid { Count: 1 } && leavesXOpen ? ScanAxis.AtOnePoint(data.Models) : null;
        }

        // Ranges and labels are taken to be meant for curves along the points, if there are enough for those.
        bool hasFewPoints = data.Points is Grid { Count: <= StatePlans.MostCurves };
        bool leavesAxesOpen = options is { XRange: null, YRange: null, XLabel: null, YLabel: null };
        bool wouldCrowd = longest.Steps > StatePlans.MostCurves;
        return hasFewPoints || (wouldCrowd && leavesAxesOpen) ? new(longest) : null;
    }

    public Chart ToChart()
    {
        _data.CheckComplete();
        string title = _options.Title ?? Titles.Of(Titles.Names(_data.Models), _data.Points);
        var panels = new ScanPanels(_scan, _options)
        {
            Reference = _data.Models[0].Name,
            Caption = Slicing.CaptionOfFixed(_data.Points),
            PlaceOf = PlaceOf,
            PhaseAt = (model, point) => _states[model].Phases?[point] ?? double.NaN,
            FlagsAt = (model, point) => _states[model].FlagsAt(point),
        };
        List<Panel> column = [];
        foreach (Series[] ofEachModel in _quantities)
        {
            double[][] values = [.. ofEachModel.Select(series => series.Y.Values())];
            column.AddRange(panels.Of(ofEachModel[0].Y.AxisWithTerms, values));
        }

        IEnumerable<string> ofStates = _states.SelectMany(states => states.Warnings());
        return new(title, [column.ToArray()])
        {
            Warnings = [.. _data.Warnings, .. ofStates, .. panels.Unused(_data.Count)],
        };
    }

    private string PlaceOf(int point)
    {
        if (_data.Points.Axes is not [Axis slow, Axis fast])
        {
            return $"row {point + 1}";
        }

        static string Varying(Axis axis, long index) => axis.Count == 1 ? "" : Slicing.Caption(axis, index);
        string[] coordinates = [Varying(slow, point / fast.Count), Varying(fast, point % fast.Count)];
        return string.Join(", ", coordinates.Where(coordinate => coordinate != ""));
    }
}
