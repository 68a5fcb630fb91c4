using Eos.Common.Config;
using Eos.Common.Text;
using Eos.Comparisons;
using Eos.Plots.Charts;

namespace Eos.Plots.Planning;

/// <summary>
/// Curves along a grid's longer axis or a file's rows: for each quantity a panel, above its differences.
/// </summary>
internal sealed class CurvePlan : IChartPlan
{
    private const int MostColumns = 4;

    // Curves of categories would hide one another, so they are spread over this share of a category.
    private const double Spread = 0.3;

    private readonly PlotData _data;
    private readonly FigureOptions _options;
    private readonly bool _isByTerm;
    private readonly Slicing _slicing;
    private readonly Variable _x;
    private readonly CurveRow[] _rows;
    private readonly Dictionary<int, StateColumns> _statesOfModel;

    public CurvePlan(PlotData data, FigureOptions options, ConfigNode[] quantities, FigureKind kind)
    {
        _data = data;
        _options = options;
        _isByTerm = kind != FigureKind.Curves;
        _slicing = new(data.Points);
        ConfigNode x = options.X is null ? quantities[0].Part(DefaultX(quantities)) : ConfigNode.Of(options.X);
        _x = data.RequireVariable(0, x);
        if (_x.Words is { } words)
        {
            throw x.Error($"{Wording.Quote(words.Name)} is no number, and can be y but not x");
        }

        _rows = [.. quantities.Select(y => new CurveRow(data, options, y, kind))];
        QuantityList.RefuseScaleOfWords([.. _rows.Select(row => row.Series[0].Y)], options, isMap: false);
        if (HasSeveralSeries && _slicing.Across is { Count: > MostColumns } across)
        {
            throw options.Error($"each value of {across.Column} gets a panel, and {MostColumns} is the most");
        }

        IEnumerable<int> models = _rows[0].Series.Select(series => series.Model).Distinct();
        _statesOfModel = models.ToDictionary(model => model, model => new StateColumns(data, model, options.MarkFlags));
    }

    private bool HasSeveralSeries => _rows[0].Series.Length > 1;

    private bool IsOnePerModel => !_isByTerm && _options.Curves is null;

    public Chart ToChart()
    {
        _data.CheckComplete();

        // The slices of a single series share a panel. Otherwise each slice has its own column of panels.
        bool slicesSharePanels = !HasSeveralSeries && _slicing.Count > 1;
        List<Panel>[] columns =
        [
            .. Enumerable.Range(0, slicesSharePanels ? 1 : _slicing.Count).Select(_ => new List<Panel>()),
        ];
        foreach (CurveRow row in _rows)
        {
            (AxisStyle y, double[]?[] values) = row.Fill();
            Curve[][] slices = [.. Enumerable.Range(0, _slicing.Count).Select(slice => CurvesOf(row, values, slice))];
            if (slicesSharePanels)
            {
                Curve[] curves =
                [
                    .. slices.Select((only, slice) => only[0] with { Label = _slicing.Caption(slice), Style = slice }),
                ];
                columns[0].Add(PanelOf(y, curves, caption: ""));
                continue;
            }

            foreach ((int slice, Curve[] curves) in slices.Index())
            {
                columns[slice].Add(PanelOf(y, curves, _slicing.Caption(slice)));
                if (HasSeveralSeries && row.Words is null && (_options.Difference ?? IsOnePerModel))
                {
                    columns[slice].Add(Differences(curves));
                }
            }
        }

        Model[] shown = [.. _statesOfModel.Keys.Order().Select(model => _data.Models[model])];
        string title = _options.Title ?? Titles.Of(Titles.Names(shown), _data.Points);
        return new(title, [.. columns.Select(column => column.ToArray())])
        {
            Warnings = [.. _data.Warnings, .. Warnings()],
        };
    }

    private static Curve SetApart(Curve curve, int index, int count)
    {
        double shift = Spread * ((index + 0.5) / count - 0.5);
        return curve with { Y = [.. curve.Y.Select(category => category + shift)] };
    }

    private IEnumerable<string> Warnings()
    {
        IEnumerable<string> unused = _isByTerm ? _options.Unused("a plot of terms", nameof(_options.Curves)) : [];
        if (!HasSeveralSeries && _options.Difference == true)
        {
            unused = unused.Concat(_options.Unused("a plot of one model's curve", nameof(_options.Difference)));
        }

        unused = unused.Concat(_options.Unused("a plot of curves", FigureOptions.OfColours));
        return _statesOfModel.Values.SelectMany(states => states.Warnings()).Concat(unused);
    }

    private string DefaultX(ConfigNode[] quantities)
    {
        if (_slicing.Along is { } along)
        {
            return along.Column;
        }

        bool IsDrawn(string kept) => quantities.Any(y => KeptColumn.IsCalled(kept, y.Text));
        return _data.Points.KeptNames.FirstOrDefault(kept => !IsDrawn(kept)) ?? "rho";
    }

    private Curve[] CurvesOf(CurveRow row, double[]?[] values, int slice)
    {
        double[] x = _slicing.Slice(_x.Values(), slice);
        var states = _statesOfModel.ToDictionary(each => each.Key, each => each.Value.OfSlice(_slicing, slice));
        List<Curve> curves = [];
        foreach ((int index, Series series) in row.Series.Index())
        {
            if (values[index] is not { } all)
            {
                continue;
            }

            // A slice may lack a term's phase. The title names a lone model.
            double[] y = _slicing.Slice(all, slice);
            bool isAbsentTerm = _isByTerm && !y.Any(double.IsFinite);
            string label = IsOnePerModel && !HasSeveralSeries ? "" : series.Label;
            if (!isAbsentTerm)
            {
                curves.Add(new(label, x, y, Style: index) { States = states[series.Model] });
            }
        }

        return [.. curves];
    }

    private CurvePanel PanelOf(AxisStyle y, Curve[] curves, string caption)
    {
        if (y.Categories is not null)
        {
            curves = [.. curves.Select((curve, index) => SetApart(curve, index, curves.Length))];
        }

        return new(_x.AxisWithTerms.AsX(_options), y, curves, caption);
    }

    private CurvePanel Differences(Curve[] curves)
    {
        List<Curve> differences = [];
        foreach (Curve curve in curves.Skip(1))
        {
            double[] relative = [.. curves[0].Y.Zip(curve.Y, Difference.Relative)];
            PointStates states = curves[0].States.With(curve.States, relative.Length);
            differences.Add(curve with { Label = "", Y = relative, States = states });
        }

        string reference = curves is [Curve first, ..] ? first.Label : _rows[0].Series[0].Label;
        return PanelOf(new($"relative difference from {reference}"), [.. differences], caption: "") with
        {
            IsDifference = true,
        };
    }
}
