using Eos.Host.Cli;
using Eos.Host.Output;
using Eos.Plots;
using Eos.Tables;

namespace Eos.Host.Plots;

/// <summary>The plots of melt, freeze and phase-diagram.</summary>
internal sealed class EquilibriumPlots(Settings settings, Destinations destinations)
{
    private readonly PlotFile[] _files =
    [
        .. PlotRequest.Read(settings).Select(request => new PlotFile(request, destinations, settings)),
    ];

    public void Draw(ResultTable table, string provenance)
    {
        foreach (PlotFile file in _files)
        {
            file.Write(Figure.Of(table, file.Request.Options), provenance);
        }
    }
}
