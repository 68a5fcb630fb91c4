using Eos.Common.Config;
using Eos.Plots.Charts;
using Eos.Tables;

namespace Eos.Plots.Planning;

/// <summary>Columns of a melting curve against another, for each model.</summary>
internal static class MeltingChart
{
    public static Chart Of(ResultTable table, FigureOptions options)
    {
        options.RefuseTracks();
        Column x = Find(table, ConfigNode.Of(options.X ?? "rho"));
        ConfigNode[] quantities = QuantityList.Split(ConfigNode.Of(options.Y ?? "T"), options, isMap: false);
        string mixture = Typography.Mixture(table.Subject.Composition!);
        string title = options.Title ?? $"Melting of {mixture}, {Titles.Names(table.Subject.Models)}";
        Panel[] panels = [.. quantities.Select(y => PanelOf(table, x, Find(table, y), options))];
        string[] unused = [nameof(options.Kind), nameof(options.Curves), nameof(options.Difference)];
        return new(title, [panels])
        {
            Warnings = [.. options.Unused("a melting curve", [.. unused, .. FigureOptions.OfColours])],
        };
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
