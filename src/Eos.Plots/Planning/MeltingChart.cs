using Eos.Common.Config;
using Eos.Plots.Charts;
using Eos.Tables;

namespace Eos.Plots.Planning;

/// <summary>One column of a melting curve against another, for each model.</summary>
internal static class MeltingChart
{
    public static Chart Of(ResultTable table, FigureOptions options)
    {
        Column x = Find(table, options.X ?? "rho");
        Column y = Find(table, options.Y ?? "T");
        List<Curve> curves = [];
        foreach ((int index, Model model) in table.Subject.Models.Index())
        {
            ResultTable rows = table.OfModel(index);
            curves.Add(new(model.Name, [.. rows[x.Name]], [.. rows[y.Name]], index));
        }

        string title = options.Title ?? $"Melting of {Typography.Mixture(table.Subject.Composition!)}";
        return Chart.OfOnePanel(title, new CurvePanel(AxisStyle.Of(x), AxisStyle.Of(y).AsY(options), [.. curves]));
    }

    private static Column Find(ResultTable table, InputText written)
    {
        Column[] numbers = [.. table.Columns.Where(column => column.Kind == ColumnKind.Number)];
        string name = ConfigNode.Of(written).OneOf("column", numbers.Select(column => column.Name));
        return numbers.First(column => column.Name == name);
    }
}
