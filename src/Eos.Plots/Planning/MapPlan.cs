using Eos.Common.Config;
using Eos.Comparisons;
using Eos.Plots.Charts;
using Eos.Points;
using Eos.Tables;

namespace Eos.Plots.Planning;

/// <summary>
/// A quantity over a grid, or its difference between two models, with the melting lines and the flagged regions.
/// </summary>
internal sealed class MapPlan : IChartPlan
{
    private readonly PlotData _data;
    private readonly MapGrid _grid;
    private readonly Variable[] _quantityOfModel;
    private readonly IReadOnlyList<double>[] _flagsOfModel;
    private readonly IReadOnlyList<double>[] _phasesOfModel;
    private readonly AxisStyle _colour;
    private readonly string _title;

    public MapPlan(PlotData data, FigureOptions options, ConfigNode y)
    {
        if (data.Points.Axes is not [{ IsOneRange: true } across, { IsOneRange: true } up])
        {
            throw options.Error("a map needs a grid whose two axes are each one range a:b:n");
        }

        if (data.Models.Count > 2)
        {
            throw options.Error("a map shows one model, or the difference of two");
        }

        IEnumerable<int> models = Enumerable.Range(0, data.Models.Count);
        _data = data;
        _grid = new(across, up);
        _quantityOfModel = [.. models.Select(model => data.RequireVariable(model, y))];
        _flagsOfModel = [.. models.Select(model => data.Require(model, options.Place.Part("flags")))];
        _phasesOfModel = [.. models.Select(model => data.Require(model, options.Place.Part("phase")))];
        _colour = ColourAxis().AsY(options);
        _title = options.Title ?? DefaultTitle();
    }

    private bool IsDifference => _data.Models.Count == 2;

    public Chart ToChart()
    {
        _data.CheckComplete();
        double[] values = _quantityOfModel[0].Values();
        if (IsDifference)
        {
            values = [.. values.Zip(_quantityOfModel[1].Values(), Difference.Relative)];
        }

        var panel = new MapPanel(
            StyleOf(_grid.Across),
            StyleOf(_grid.Up),
            _colour,
            _grid.Arrange(values),
            MeltingLines(),
            FlagMarks.Of(_grid, _flagsOfModel)
        );
        return Chart.OfOnePanel(_title, panel);
    }

    private static AxisStyle StyleOf(Axis axis)
    {
        Column column = Column.Standard.First(each => each.Name == axis.Column);
        return AxisStyle.Of(column) with { IsLog = true, Range = (axis[0], axis[axis.Count - 1]) };
    }

    private AxisStyle ColourAxis()
    {
        AxisStyle quantity = _quantityOfModel[0].Axis;
        return IsDifference
            ? new($"relative difference in {quantity.LabelWithoutUnit}", HasSubscripts: true)
            : quantity;
    }

    private string DefaultTitle()
    {
        string models = string.Join(" against ", _data.Models.Select(model => model.Name).Reverse());
        return $"{models}, {Typography.Mixture(_data.Points.Composition!)}";
    }

    /// <summary>Models that melt alike share one line.</summary>
    private Curve[] MeltingLines()
    {
        double[] x = [.. Enumerable.Range(0, _grid.Columns).Select(column => _grid.Across[column])];
        List<Curve> lines = [];
        foreach ((int index, Model model) in _data.Models.Index())
        {
            var line = new MeltingLine(_grid, _phasesOfModel[index], _data.Bind(index), _data.Points.Composition!);
            lines.Add(new($"melting, {model.Name}", x, line.Heights(), index, IsDotted: index > 0));
        }

        if (lines[0].Y.SequenceEqual(lines[^1].Y))
        {
            lines = [lines[0] with { Label = "melting" }];
        }

        return [.. lines.Where(line => line.Y.Any(double.IsFinite))];
    }
}
