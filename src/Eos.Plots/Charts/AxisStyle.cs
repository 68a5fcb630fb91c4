using Eos.Tables;

namespace Eos.Plots.Charts;

/// <summary>An axis. Its scale and range follow the data where they are left open.</summary>
internal sealed record AxisStyle(
    string Label,
    bool? IsLog = null,
    (double Low, double High)? Range = null,
    bool HasSubscripts = false
)
{
    private const string BeforeUnit = "  [";

    public string LabelWithoutUnit => Label.Split(BeforeUnit)[0];

    public static AxisStyle Of(Column column)
    {
        string label = Typography.Symbol(column.Name);
        if (column.Unit != "")
        {
            label += $"{BeforeUnit}{Typography.Unit(column.Unit)}]";
        }

        return new(label, HasSubscripts: true);
    }

    /// <summary>This axis as the vertical one or the colour bar, with what the caller chose for that.</summary>
    public AxisStyle AsY(FigureOptions options)
    {
        AxisStyle axis = this with { Range = options.YRange };
        if (options.YLabel is { } label)
        {
            axis = axis with { Label = label, HasSubscripts = false };
        }

        if (options.YScale is { } scale)
        {
            axis = axis with { IsLog = scale == FigureScale.Log };
        }

        return axis;
    }
}
