using Eos.Files;
using Eos.Host.Cli;
using Eos.Host.Output;
using Eos.Plots;

namespace Eos.Host.Plots;

/// <summary>The file of one plot, which is opened before the work and written after it.</summary>
internal sealed class PlotFile(PlotRequest request, Destinations destinations, Settings settings)
{
    private readonly OutputFile _file = destinations.Open(request.File);

    public PlotRequest Request => request;

    public void Write(Figure figure, string provenance)
    {
        byte[] bytes = request.Extension switch
        {
            ".svg" => figure.ToSvg(provenance),
            ".pdf" => figure.ToPdf(provenance),
            _ => figure.ToPng(provenance),
        };
        _file.Write(bytes);
        foreach (string warning in figure.Warnings)
        {
            settings.WarnOnce($"{_file.Name}: {warning}");
        }
    }
}
