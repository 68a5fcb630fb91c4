using Eos.Common.Config;
using Eos.Inversion;
using Eos.Tables;

namespace Eos.Plots.Planning;

/// <summary>Chooses the kind of figure and its quantity, for states and comparisons.</summary>
internal static class StatePlans
{
    // More curves than this cannot be told apart.
    public const int MostCurves = 8;

    // These say where a point is, and are not what a table is made for.
    private static readonly string[] NoResults =
    [
        "rho",
        "T",
        "phase",
        "flags",
        "Gamma",
        "Tp_over_T",
        "r_s",
        "x_r",
        "n_e",
        "abar",
        "zbar",
        "ye",
    ];

    public static IChartPlan Choose(PlotData data, FigureOptions options)
    {
        ConfigNode y = options.Y is null ? options.Place.Part(DefaultY(data)) : ConfigNode.Of(options.Y);
        bool isFullGrid = data.Points.Axes is [{ Count: > MostCurves }, { Count: > MostCurves }];
        FigureKind kind = options.Kind ?? DefaultKind(isFullGrid, data.TableOptions);
        bool isMap = kind == FigureKind.Map;
        ConfigNode[] quantities = data.Keeps(y.Text) ? [y] : QuantityList.Split(y, options, isMap);
        if (ScanPlan.Choose(data, options, quantities) is { } scan)
        {
            options.RefuseTracks();
            return new ScanPlan(data, options, quantities, scan);
        }

        if (isMap)
        {
            options.CheckForMap();
            return new MapPlan(data, options, quantities);
        }

        if (isFullGrid)
        {
            throw options.Error(
                $"curves need a grid with at most {MostCurves} values on one axis; draw a map, or use fewer"
            );
        }

        options.RefuseTracks();
        return new CurvePlan(data, options, quantities, kind);
    }

    private static FigureKind DefaultKind(bool isFullGrid, TableOptions table)
    {
        if (isFullGrid)
        {
            return FigureKind.Map;
        }

        return table.ByTerm ? FigureKind.Terms : FigureKind.Curves;
    }

    private static string DefaultY(PlotData data)
    {
        IEnumerable<string> chosen = data.TableOptions.Columns?.Select(column => column.Text) ?? [];
        return chosen.Except(data.Points.Given.Columns()).FirstOrDefault(IsOneResult) ?? "cv";
    }

    private static bool IsOneResult(string name) =>
        !NoResults.Contains(name) && Column.OfEachSpecies.All(family => family.Name != name);
}
