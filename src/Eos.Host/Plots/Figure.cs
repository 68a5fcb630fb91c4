using Eos.Tables;

namespace Eos.Host.Plots;

/// <summary>A picture as data: columns of panels, in each the main one first.</summary>
internal sealed record Figure(string Title, Panel[][] Columns);

internal abstract record Panel(AxisStyle X, AxisStyle Y);

internal sealed record CurvePanel(AxisStyle X, AxisStyle Y, Curve[] Curves, string Caption = "") : Panel(X, Y);

/// <summary>Values over an even grid, [x, y], with lines and marked regions on top.</summary>
internal sealed record MapPanel(
    AxisStyle X,
    AxisStyle Y,
    AxisStyle Colour,
    double[,] Values,
    Curve[] Lines,
    Curve[] Marks
) : Panel(X, Y);

internal sealed record Curve(string Label, double[] X, double[] Y, int Colour, bool IsDotted = false);

/// <summary>An axis. Its scale and range follow the data where they are left open.</summary>
internal sealed record AxisStyle(
    string Label,
    bool? IsLog = null,
    (double Low, double High)? Range = null,
    bool HasSubscripts = false
)
{
    private static readonly Dictionary<string, string> Symbols = new()
    {
        ["rho"] = "ρ",
        ["cv"] = "c_V",
        ["cp"] = "c_P",
        ["chi_T"] = "χ_T",
        ["chi_rho"] = "χ_ρ",
        ["chi_e"] = "χ_e",
        ["gamma1"] = "Γ_1",
        ["gamma3"] = "Γ_3",
        ["grad_ad"] = "(∂ln T/∂ln P)_S",
        ["sound_speed"] = "c_s",
        ["Gamma"] = "Γ",
        ["Tp_over_T"] = "η = T_p/T",
        ["latent_heat"] = "latent heat",
        ["solid_fraction"] = "solid fraction",
    };

    public static AxisStyle Of(Column column) =>
        new(
            $"{Symbol(column.Name)}{(column.Unit == "" ? "" : $"  [{Typography.Unit(column.Unit)}]")}",
            HasSubscripts: true
        );

    public static string Symbol(string column) => Symbols.GetValueOrDefault(column, column);
}
