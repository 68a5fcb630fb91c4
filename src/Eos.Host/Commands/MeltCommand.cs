using Eos.Equilibrium;
using Eos.Files;
using Eos.Host.Cli;
using Eos.Host.Setup;
using Eos.Models;
using Eos.Points;

namespace Eos.Host.Commands;

/// <summary><c>eos melt</c>.</summary>
internal static class MeltCommand
{
    public static int Run(Settings settings, Terminal terminal)
    {
        IReadOnlyList<Model> models = ModelList.Read(settings, terminal);
        var options = new EquilibriumOptions { Threads = settings.Threads };
        using InputFile? zones = PointSettings.OpenZones(settings, terminal);
        (Composition Composition, Axis Densities) grid = zones is null
            ? PointSettings.ReadDensities(settings)
            : default;
        using var results = new Results("melt", settings, models, terminal);
        results.Write(progress =>
            zones is null
                ? Melting.Curve(models, grid.Composition, grid.Densities, options, progress)
                : Melting.OfZones(models, zones, options, progress)
        );
        return 0;
    }
}
