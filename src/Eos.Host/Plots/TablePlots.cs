using Eos.Common.Config;
using Eos.Host.Cli;
using Eos.Host.Output;
using Eos.Tables;

namespace Eos.Host.Plots;

/// <summary>The plots of table and compare. They are planned before the run, so that it computes what they need.</summary>
internal sealed class TablePlots
{
    private const int MostCurves = 8;

    private readonly PlotData _data;
    private readonly (PlotRequest Request, Func<Figure> Figure)[] _plots;
    private PendingFile[] _files = [];

    public TablePlots(Settings settings, TableRun run)
    {
        PlotRequest[] requests = PlotRequest.Read(settings);
        _data = requests.Length > 0 ? new(run) : null!;
        string? firstColumn = settings["columns"]
            ?.CommaList.Select(column => column.Text)
            .FirstOrDefault(name =>
                name is not ("rho" or "T" or "phase" or "flags" or "Gamma" or "Tp_over_T" or "r_s" or "x_r")
                && Column.OfEachSpecies.All(family => family.Name != name)
            );
        _plots =
        [
            .. requests.Select(request =>
                (
                    request,
                    Plan(request, request["y"] ?? request.File.Part(firstColumn ?? "cv"), settings.IsOn("by-term"))
                )
            ),
        ];
    }

    public void Open(Destinations destinations) =>
        _files = [.. _plots.Select(plot => destinations.Open(plot.Request.File))];

    public void Add(ResultTable block) => _data?.Add(block);

    public void Draw(string provenance)
    {
        foreach (((_, Func<Figure> figure), PendingFile file) in _plots.Zip(_files))
        {
            FigureFile.Write(figure(), file, provenance);
        }
    }

    private Func<Figure> Plan(PlotRequest request, ConfigNode y, bool byTerm)
    {
        bool fullGrid = _data.Source.Axes is [{ Count: > MostCurves }, { Count: > MostCurves }];
        string kind = request["kind"]?.OneOf("kind of plot", PlotRequest.Kinds)
            ?? (
                fullGrid ? "map"
                : byTerm ? "terms"
                : "curves"
            );
        return kind == "map" ? MapFigure.Plan(request, y, _data)
            : fullGrid
                ? throw request.File.Error(
                    $"curves need a grid with at most {MostCurves} values on one axis; draw a map, or use fewer"
                )
            : CurveFigure.Plan(request, y, _data, byTerm: kind == "terms");
    }
}
