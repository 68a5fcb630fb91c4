using Eos.Common.Config;
using Eos.Evaluation;
using Eos.Host.Cli;
using Eos.Host.Output;
using Eos.Host.Points;

namespace Eos.Host.Plots;

/// <summary>The plots of table and compare. They are planned before the run, so that it computes what they need.</summary>
internal sealed class TablePlots
{
    private const int MostCurves = 8;

    private readonly PlotData _data;
    private readonly (PlotRequest Request, Func<Figure> Figure)[] _plots;
    private PendingFile[] _files = [];

    public TablePlots(PlotRequest[] requests, Settings settings, PointSource source, EquationOfState[] models)
    {
        _data = new(source, models);
        string? firstColumn = settings["columns"]
            ?.CommaList.Select(column => column.Text)
            .FirstOrDefault(name =>
                name is not ("rho" or "T" or "phase" or "flags" or "Gamma" or "Tp_over_T" or "r_s" or "x_r")
                && Quantities.PerSpecies.All(family => family.Name != name)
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

    public IEnumerable<string> Columns => _data.Columns;

    public void Open(Destinations destinations) =>
        _files = [.. _plots.Select(plot => destinations.Open(plot.Request.File))];

    public void Add(PointBlock block, ModelRun[] runs) => _data.Add(block, runs);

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
