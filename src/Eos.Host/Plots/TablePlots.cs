using Eos.Host.Cli;
using Eos.Host.Output;
using Eos.Plots;
using Eos.Tables;

namespace Eos.Host.Plots;

/// <summary>The plots of table and compare. They are planned first, so that the run computes what they need.</summary>
internal sealed class TablePlots
{
    private readonly Settings _settings;
    private readonly PlotRequest[] _requests;
    private readonly FigureBuilder[] _builders;
    private PlotFile[] _files = [];

    public TablePlots(Settings settings, TableRun run)
    {
        _settings = settings;
        _requests = PlotRequest.Read(settings);
        _builders = [.. _requests.Select(request => new FigureBuilder(run, request.Options))];
    }

    public void Open(Destinations destinations) =>
        _files = [.. _requests.Select(request => new PlotFile(request, destinations, _settings))];

    public void Add(ResultTable block)
    {
        foreach (FigureBuilder builder in _builders)
        {
            builder.Add(block);
        }
    }

    public void Draw(string provenance)
    {
        foreach ((FigureBuilder builder, PlotFile file) in _builders.Zip(_files))
        {
            file.Write(builder.ToFigure(), provenance);
        }
    }
}
