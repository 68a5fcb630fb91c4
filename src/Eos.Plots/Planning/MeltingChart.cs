using Eos.Common.Config;
using Eos.Common.Text;
using Eos.Comparisons;
using Eos.Plots.Charts;
using Eos.Points;
using Eos.Tables;

namespace Eos.Plots.Planning;

/// <summary>Columns of a melting curve against another for each model, or against a varied number.</summary>
internal static class MeltingChart
{
    public static Chart Of(ResultTable table, FigureOptions options)
    {
        options.RefuseTracks();
        ConfigNode[] quantities = QuantityList.Split(ConfigNode.Of(options.Y ?? "T"), options, isMap: false);
        string mixture = Typography.Mixture(table.Subject.Composition!);
        string title = options.Title ?? $"Melting of {mixture}, {Titles.Names(table.Subject.Models)}";
        if (ChooseScan(table, options) is { } scan)
        {
            return Against(scan, table, [.. quantities.Select(y => Find(table, y))], title, options);
        }

        Column x = Find(table, ConfigNode.Of(options.X ?? "rho"));
        Panel[] panels = [.. quantities.Select(y => PanelOf(table, x, Find(table, y), options))];
        string[] unused = [nameof(options.Kind), nameof(options.Curves), nameof(options.Difference)];
        return new(title, [panels])
        {
            Warnings = [.. options.Unused("a melting curve", [.. unused, .. FigureOptions.OfColours])],
        };
    }

    /// <summary>The number that the options name as x. At one density there is no other axis to draw.</summary>
    private static Scan? ChooseScan(ResultTable table, FigureOptions options)
    {
        IReadOnlyList<Scan> scans = Scan.Among(table.Subject.Models);
        if (options.X is { } x)
        {
            bool isColumn = Wording.InAnyCase(x.Text, table.Columns.Select(column => column.Name)) is not null;
            return ScanPanels.Named(ConfigNode.Of(x), scans, isColumn);
        }

        return table.Subject.Axes is [{ Count: 1 }] && scans is [Scan longest, ..] ? longest : null;
    }

    private static Chart Against(Scan scan, ResultTable table, Column[] quantities, string title, FigureOptions options)
    {
        Axis densities = table.Subject.Axes[0];
        ResultTable[] ofEachModel = [.. table.Subject.Models.Select((_, model) => table.OfModel(model))];
        bool hasFlags = table.Columns.Any(column => column.Kind == ColumnKind.Flags);
        var panels = new ScanPanels(scan, options)
        {
            Reference = table.Subject.Models[0].Name,
            Caption = densities.Count == 1 ? Slicing.Caption(densities, 0) : "",
            PlaceOf = row => Slicing.Caption(densities, row),
            PhaseAt = (_, _) => double.NaN,
            FlagsAt = (model, row) => hasFlags ? ofEachModel[model].FlagsAt(row) : Validity.None,
        };
        List<Panel> column = [];
        foreach (Column y in quantities)
        {
            column.AddRange(panels.Of(AxisStyle.Of(y), [.. ofEachModel.Select(rows => rows[y.Name].ToArray())]));
        }

        return new(title, [column.ToArray()]) { Warnings = [.. panels.Unused(ofEachModel[0].Count)] };
    }

    private static CurvePanel PanelOf(ResultTable table, Column x, Column y, FigureOptions options)
    {
        bool marksFlags = options.MarkFlags && table.Columns.Any(column => column.Kind == ColumnKind.Flags);

        // The densities may have been asked for in any order.
        string sortedBy = table.Columns.Any(column => column.Name == "rho") ? "rho" : x.Name;
        List<Curve> curves = [];
        foreach ((int index, Model model) in table.Subject.Models.Index())
        {
            ResultTable rows = table.OfModel(index);
            string label = table.Subject.Models.Count > 1 ? model.Name : "";
            int[] order = [.. Enumerable.Range(0, rows.Count).OrderBy(row => rows[sortedBy][row])];
            double[] Sorted(string column) => [.. order.Select(row => rows[column][row])];

            var states = new PointStates(phases: null, marksFlags ? Sorted("flags") : null);
            curves.Add(new(label, Sorted(x.Name), Sorted(y.Name), index) { States = states });
        }

        return new(AxisStyle.Of(x).AsX(options), AxisStyle.Of(y).AsY(options), [.. curves]);
    }

    private static Column Find(ResultTable table, ConfigNode written)
    {
        Column[] numbers = [.. table.Columns.Where(column => column.Kind == ColumnKind.Number)];
        string name = written.OneOf("column", numbers.Select(column => column.Name));
        return numbers.First(column => column.Name == name);
    }
}
