using Eos.Equilibrium;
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
        Composition composition = PointSettings.RequiredComposition(settings);
        var densities = Axis.Parse("rho", settings.Required("rho", "1e4:1e9:50").ToInput());
        using var results = new Results("melt", settings, models, terminal);
        results.Write(progress => Melting.Curve(models, composition, densities, progress));
        return 0;
    }
}
