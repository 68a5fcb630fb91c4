using Eos.Files;
using Eos.Host.Output;
using Eos.Plots;

namespace Eos.Host.Plots;

/// <summary>The file of one plot, which is opened before the work and written after it.</summary>
internal sealed class PlotFile(PlotRequest request, Destinations destinations)
{
    private readonly OutputFile _file = destinations.Open(request.File);

    public PlotRequest Request => request;

    public void Write(Figure figure, string provenance)
    {
        byte[] bytes = request.IsSvg ? figure.ToSvg(provenance) : figure.ToPng(provenance);
        _file.Write(bytes);
    }
}
