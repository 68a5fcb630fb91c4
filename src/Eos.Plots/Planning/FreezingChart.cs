using Eos.Common.Config;
using Eos.Plots.Charts;
using Eos.Points;
using Eos.Tables;

namespace Eos.Plots.Planning;

/// <summary>
/// Columns of a melting curve or of first solids against another for each model, or against a varied setting.
/// </summary>
internal sealed class FreezingChart(ResultTable table, FigureOptions options) : IChartPlan
{
    private static readonly string[] Unused =
    [
        nameof(FigureOptions.Kind),
        nameof(FigureOptions.Curves),
        nameof(FigureOptions.Difference),
        .. FigureOptions.OfColours,
    ];

    private readonly FreezingRows _rows = new(table);

    private bool IsMelting => table.Subject.Kind == TableKind.Melting;

    private IReadOnlyList<Model> Models => table.Subject.Models;

    /// <summary>Null for the zones of a star.</summary>
    private Axis? Densities => table.Subject.Axes is [Axis densities] ? densities : null;

    public Chart ToChart()
    {
        options.RefuseTracks();
        ConfigNode y = options.Y is null ? options.Place.Part(DefaultY()) : ConfigNode.Of(options.Y);
        bool isOneKept = _rows.KeptHeader(y.Text) is not null;
        ConfigNode[] quantities = isOneKept ? [y] : QuantityList.Split(y, options, isMap: false);
        string title = options.Title ?? Titles.OfTransition(IsMelting ? "Melting" : "Freezing", table.Subject);
        if (ChooseScan() is { } scan)
        {
            return Against(scan, quantities, title);
        }

        ColumnOfModels x = _rows.Find(options.X is null ? y.Part(DefaultX(quantities)) : ConfigNode.Of(options.X));
        Panel[] panels = [.. quantities.Select(each => IsSolid(each) ? SolidPanel(x) : PanelOf(x, _rows.Find(each)))];
        return new(title, [panels])
        {
            Warnings = [.. options.Unused(IsMelting ? "a melting curve" : "a plot of freezing", Unused)],
        };
    }

    private bool IsSolid(ConfigNode y) =>
        y.Text.Equals(FreezingRows.Solid, StringComparison.OrdinalIgnoreCase) && _rows.SolidSpecies.Any();

    /// <summary>A table may have been cut down to some of its columns, and a pure species needs no panel.</summary>
    private string DefaultY()
    {
        List<string> names = ["T"];
        if (!IsMelting && table.Has("density_contrast"))
        {
            names.Add("density_contrast");
        }

        if (table.Subject.Species.Count > 1 && _rows.SolidSpecies.Any())
        {
            names.Add(FreezingRows.Solid);
        }

        return string.Join(',', names);
    }

    private string DefaultX(ConfigNode[] quantities)
    {
        bool IsDrawn(string kept) => quantities.Any(y => KeptColumn.IsCalled(kept, y.Text));
        return _rows.KeptNames.FirstOrDefault(kept => !IsDrawn(kept)) ?? "rho";
    }

    /// <summary>The setting that the options name as x. At one density there is no other axis to draw.</summary>
    private ScanAxis? ChooseScan()
    {
        if (options.X is { } x)
        {
            return ScanAxis.Named(ConfigNode.Of(x), Models, _rows.HasColumn(x.Text));
        }

        return _rows.OfEachModel[0].Count == 1 ? ScanAxis.AtOnePoint(Models) : null;
    }

    private Chart Against(ScanAxis scan, ConfigNode[] quantities, string title)
    {
        var panels = new ScanPanels(scan, options)
        {
            Reference = Models[0].Name,
            Caption = Densities is { Count: 1 } only ? Slicing.Caption(only, 0) : "",
            PlaceOf = row => Densities is { } densities ? Slicing.Caption(densities, row) : $"row {row + 1}",
            PhaseAt = (_, _) => double.NaN,
            FlagsAt = _rows.FlagsAt,
        };

        // The curves are the points here, so each species needs a panel of its own.
        IEnumerable<ColumnOfModels> columns = quantities.SelectMany(y =>
            IsSolid(y) ? _rows.MainSpecies().Select(_rows.OfSolid) : [_rows.Find(y)]
        );
        Panel[] column = [.. columns.SelectMany(y => panels.Of(y.Axis, y.Values))];
        if (column is [])
        {
            throw options.Error("there is nothing to draw: no point has a solid");
        }

        return new(title, [column]) { Warnings = [.. panels.Unused(_rows.OfEachModel[0].Count)] };
    }

    private CurvePanel PanelOf(ColumnOfModels x, ColumnOfModels y)
    {
        IEnumerable<Curve> curves = Models.Select(
            (model, index) => CurveOf(index, x, y) with { Label = Models.Count > 1 ? model.Name : "" }
        );
        return new(x.Axis.AsX(options), y.Axis.AsY(options), [.. curves]);
    }

    /// <summary>The colours of the species follow those of the models, so that the legend has each only once.</summary>
    private CurvePanel SolidPanel(ColumnOfModels x)
    {
        List<Curve> curves = [];
        foreach (string species in _rows.MainSpecies())
        {
            foreach ((int index, Model model) in Models.Index())
            {
                string nuclide = Typography.Nuclide(species);
                string label = Models.Count > 1 ? $"{model.Name}: {nuclide}" : nuclide;
                curves.Add(
                    CurveOf(index, x, _rows.OfSolid(species)) with
                    {
                        Label = label,
                        Style = Models.Count + curves.Count,
                    }
                );
            }
        }

        var y = new AxisStyle(_rows.MeaningOfSolid) { IsFraction = true };
        return new(x.Axis.AsX(options), y.AsY(options), [.. curves]);
    }

    /// <summary>Densities may have been asked for in any order, and are sorted. A star's zones keep theirs.</summary>
    private Curve CurveOf(int model, ColumnOfModels x, ColumnOfModels y)
    {
        IEnumerable<int> rows = Enumerable.Range(0, _rows.OfEachModel[model].Count);
        int[] order = Densities is { } densities ? [.. rows.OrderBy(row => densities[row])] : [.. rows];
        double[] InOrder(ColumnOfModels column) => [.. order.Select(row => column.Values[model][row])];

        double[] flags = [.. order.Select(row => (double)_rows.FlagsAt(model, row))];
        var states = new PointStates(phases: null, flags) { MarksFlags = options.MarkFlags };
        return new("", InOrder(x), InOrder(y), Style: model) { States = states };
    }
}
