using Eos.Common.Config;
using Eos.Comparisons;
using Eos.Plots.Charts;
using Eos.Points;
using Eos.Tables;

namespace Eos.Plots.Planning;

/// <summary>
/// Quantities over a grid, or their differences between two models, with melting lines, flagged regions and tracks.
/// </summary>
internal sealed class MapPlan : IChartPlan
{
    private readonly PlotData _data;
    private readonly FigureOptions _options;
    private readonly MapGrid _grid;

    // For each quantity, that of each model.
    private readonly Variable[][] _quantities;
    private readonly StateColumns[] _statesOfModel;
    private readonly Curve[] _tracks;

    public MapPlan(PlotData data, FigureOptions options, ConfigNode[] quantities)
    {
        if (data.Points.Axes is not [Axis across, Axis up] || !IsRange(across) || !IsRange(up))
        {
            throw options.Error("a map needs a grid whose two axes are each one range a:b:n");
        }

        if (data.Models.Count > 2)
        {
            throw options.Error("a map shows one model, or the difference of two");
        }

        if (options.Tracks.Count > 0 && (across.Column, up.Column) is not ("rho", "T"))
        {
            throw options.Error($"a track is drawn over a map of rho and T, not of {across.Column} and {up.Column}");
        }

        IEnumerable<int> models = Enumerable.Range(0, data.Models.Count);
        _data = data;
        _options = options;
        _grid = new(across, up);
        _quantities = [.. quantities.Select(y => models.Select(model => data.RequireVariable(model, y)).ToArray())];
        _statesOfModel = [.. models.Select(model => new StateColumns(data, model, options.MarkFlags))];
        _tracks = [.. options.Tracks.Select(TrackOf)];
        QuantityList.RefuseScaleOfWords([.. _quantities.Select(ofModel => ofModel[0])], options, isMap: true);
    }

    private bool IsDifference => _data.Models.Count == 2;

    public Chart ToChart()
    {
        _data.CheckComplete();
        Validity[] flags = [.. Enumerable.Range(0, _grid.Columns * _grid.Rows).Select(FlagsAt)];
        Curve[] meltingLines = MeltingLines();
        List<Panel> panels = [];
        foreach (Variable[] ofModel in _quantities)
        {
            (AxisStyle colour, double[] values) = ofModel[0].Words is { } words
                ? Named(words, ofModel)
                : Numbers(ofModel);
            panels.Add(
                new MapPanel(HorizontalAxis(), StyleOf(_grid.Up), colour.AsColour(_options), _grid, values)
                {
                    IsDifference = IsDifference,
                    Flags = flags,
                    MarksFlags = _options.MarkFlags && ofModel[0].Words?.Kind != ColumnKind.Flags,
                    MeltingLines = meltingLines,
                    Tracks = _tracks,
                }
            );
        }

        string models = Titles.Names([.. _data.Models.Reverse()], link: "against");
        string title = _options.Title ?? Titles.Of(models, _data.Points);
        return new(
            title,
            [
                [.. panels],
            ]
        )
        {
            Warnings = [.. _data.Warnings, .. Warnings()],
        };
    }

    private static bool IsRange(Axis axis) => axis.IsOneRange || axis.IsOneLinearRange;

    private static AxisStyle StyleOf(Axis axis)
    {
        Column column = Column.Standard.First(each => each.Name == axis.Column);
        return AxisStyle.Of(column) with { IsLog = !axis.IsOneLinearRange, Range = MapGrid.EndsOf(axis) };
    }

    private Validity FlagsAt(int point) => _statesOfModel[0].FlagsAt(point) | _statesOfModel[^1].FlagsAt(point);

    private IEnumerable<string> Warnings()
    {
        string[] unused = [nameof(_options.X), nameof(_options.Curves), nameof(_options.Difference)];
        return _statesOfModel.SelectMany(states => states.Warnings()).Concat(_options.Unused("a map", unused));
    }

    /// <summary>A range that reaches zero cannot be logarithmic.</summary>
    private AxisStyle HorizontalAxis()
    {
        AxisStyle axis = StyleOf(_grid.Across).AsX(_options);
        return axis.Range is { Low: <= 0 } ? axis with { IsLog = false } : axis;
    }

    private Curve TrackOf(ResultTable table, int index)
    {
        ResultTable star = table.OfModel(0);
        if (star.Columns.Count(column => column is { Name: "rho" or "T", Kind: ColumnKind.Number }) != 2)
        {
            throw _options.Error("the table of a track needs the columns 'rho' and 'T'");
        }

        return new(table.Subject.Points?.Name ?? $"track {index + 1}", [.. star["rho"]], [.. star["T"]], index);
    }

    private (AxisStyle Colour, double[] Values) Numbers(Variable[] ofModel)
    {
        AxisStyle quantity = ofModel[0].AxisWithTerms;
        if (!IsDifference)
        {
            return (quantity, ofModel[0].Values());
        }

        string reference = Typography.Literal(_data.Models[0].Name);
        string label = $"relative difference in {quantity.Label} from {reference}";
        double[] differences = [.. ofModel[0].Values().Zip(ofModel[1].Values(), Difference.Relative)];
        return (quantity with { Label = label, Unit = "", IsFraction = false }, differences);
    }

    /// <summary>Where two models have different words, the category names both.</summary>
    private (AxisStyle Colour, double[] Values) Named(Column column, Variable[] ofModel)
    {
        double[] first = ofModel[0].Values();
        double[] last = ofModel[^1].Values();
        var categories = new Categories(column, first.Where((value, point) => value == last[point]));
        double[] numbers = new double[first.Length];
        for (int point = 0; point < numbers.Length; point++)
        {
            string? before = Categories.WordOf(column, first[point]);
            string? after = Categories.WordOf(column, last[point]);
            numbers[point] = categories.NumberOf(before == after ? before : $"{before ?? "none"} → {after ?? "none"}");
        }

        string label = IsDifference ? $"{column.Name}, {_data.Models[0].Name} → {_data.Models[1].Name}" : column.Name;
        return (new(label) { Categories = categories.Words }, numbers);
    }

    /// <summary>Models that melt alike share one line.</summary>
    private Curve[] MeltingLines()
    {
        List<Curve> lines = [];
        foreach ((int index, Model model) in _data.Models.Index())
        {
            if (_statesOfModel[index].Phases is not { } phases)
            {
                continue;
            }

            var line = new MeltingLine(_grid, phases, _data.Bind(index), _data.Points.Composition!);
            (double[] x, double[] y) = line.Points();
            lines.Add(new($"melting, {model.Name}", x, y, index, IsDotted: index > 0));
        }

        if (
            lines.Count == _data.Models.Count
            && lines[0].X.SequenceEqual(lines[^1].X)
            && lines[0].Y.SequenceEqual(lines[^1].Y)
        )
        {
            lines = [lines[0] with { Label = "melting" }];
        }

        return [.. lines];
    }
}
