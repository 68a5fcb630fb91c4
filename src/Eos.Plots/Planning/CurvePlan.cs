using Eos.Common.Config;
using Eos.Comparisons;
using Eos.Plots.Charts;

namespace Eos.Plots.Planning;

/// <summary>Curves along a grid's longer axis or along a file's rows, with a panel of differences.</summary>
internal sealed class CurvePlan : IChartPlan
{
    private const int MostPanels = 4;

    private readonly PlotData _data;
    private readonly bool _byTerm;
    private readonly Slicing _slicing;
    private readonly Variable _x;
    private readonly Series[] _series;
    private readonly AxisStyle _yAxis;
    private readonly bool _showsDifferences;
    private readonly string _title;

    public CurvePlan(PlotData data, FigureOptions options, ConfigNode y, bool byTerm)
    {
        _data = data;
        _byTerm = byTerm;
        _slicing = new(data.Points);
        _x = data.RequireVariable(0, options.X is null ? y.Part(DefaultX()) : ConfigNode.Of(options.X));
        _series = ChooseSeries(options, y);
        if (_series.Length == 0)
        {
            throw options.Error("the plot has no curves");
        }

        if (_series.Length > 1 && _slicing.Across is { Count: > MostPanels } across)
        {
            throw options.Error($"each value of {across.Column} gets a panel, and {MostPanels} is the most");
        }

        bool isOnePerModel = !byTerm && options.Curves is null;
        _showsDifferences = _series.Length > 1 && (options.Difference ?? isOnePerModel);
        _yAxis = _series[0].Y.Axis.AsY(options);
        _title = options.Title ?? DefaultTitle();
    }

    public Chart ToChart()
    {
        _data.CheckComplete();
        double[] x = _x.Values();
        double[][] ys = [.. _series.Select(series => series.Y.Values())];
        IEnumerable<int> slices = Enumerable.Range(0, _slicing.Count);

        // The slices of a single series share a panel. Otherwise each slice has its own column of panels.
        if (_series.Length == 1 && _slicing.Count > 1)
        {
            Curve[] curves =
            [
                .. slices.Select(slice => CurveOf(_slicing.Caption(slice), x, ys[0], slice, style: slice)),
            ];
            return Chart.OfOnePanel(_title, new CurvePanel(_x.Axis, _yAxis, curves));
        }

        return new(_title, [.. slices.Select(slice => PanelsOf(slice, x, ys))]);
    }

    private string DefaultX()
    {
        if (_slicing.Along is { } along)
        {
            return along.Column;
        }

        return _data.Points.KeptNames is [string first, ..] ? first : "rho";
    }

    private string DefaultTitle()
    {
        List<string> parts = [];
        if (_data.Models.Count == 1 || _byTerm)
        {
            parts.Add(_data.Models[0].Name);
        }

        if (_data.Points.Composition is { } composition)
        {
            parts.Add(Typography.Mixture(composition));
        }

        return string.Join(", ", parts);
    }

    private Series[] ChooseSeries(FigureOptions options, ConfigNode y)
    {
        if (_byTerm)
        {
            return Series.OfEachTerm(_data, y);
        }

        if (options.Curves is { } listed)
        {
            return [.. listed.Select(curve => Series.Of(curve, _data, y))];
        }

        return Series.OfEachModel(_data, y);
    }

    private Curve CurveOf(string label, double[] x, double[] y, int slice, int style) =>
        new(label, _slicing.Slice(x, slice), _slicing.Slice(y, slice), style);

    private Panel[] PanelsOf(int slice, double[] x, double[][] ys)
    {
        Curve[] curves = [.. _series.Select((series, s) => CurveOf(series.Label, x, ys[s], slice, style: s))];

        // A term of the other phase is zero throughout, and is left out.
        Curve[] shown = _byTerm ? [.. curves.Where(curve => curve.Y.Any(value => value != 0))] : curves;
        var main = new CurvePanel(_x.Axis, _yAxis, shown, _slicing.Caption(slice));
        return _showsDifferences ? [main, Differences(curves)] : [main];
    }

    private CurvePanel Differences(Curve[] curves)
    {
        List<Curve> differences = [];
        foreach (Curve curve in curves.Skip(1))
        {
            double[] relative = [.. curves[0].Y.Zip(curve.Y, Difference.Relative)];
            differences.Add(curve with { Label = "", Y = relative });
        }

        return new(_x.Axis, new("relative difference"), [.. differences]);
    }
}
