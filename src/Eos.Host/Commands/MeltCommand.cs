using Eos.Equilibrium;
using Eos.Host.Cli;
using Eos.Host.Setup;

namespace Eos.Host.Commands;

/// <summary><c>eos melt</c>.</summary>
internal static class MeltCommand
{
    public static int Run(Settings settings, Terminal terminal)
    {
        IReadOnlyList<Model> models = ModelList.Read(settings, terminal);
        var options = new EquilibriumOptions { Threads = settings.Threads };
        EquilibriumTable.Write(
            "melt",
            settings,
            models,
            terminal,
            ofGrid: (composition, densities, progress) =>
                Melting.Curve(models, composition, densities, options, progress),
            ofZones: (zones, progress) => Melting.OfZones(models, zones, options, progress)
        );
        return 0;
    }
}
