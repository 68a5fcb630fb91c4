using Eos.Equilibrium;
using Eos.Files;
using Eos.Host.Cli;
using Eos.Host.Setup;
using Eos.Models;
using Eos.Points;

namespace Eos.Host.Commands;

/// <summary><c>eos freeze</c>.</summary>
internal static class FreezeCommand
{
    public static int Run(Settings settings, Terminal terminal)
    {
        IReadOnlyList<Model> models = ModelList.Read(settings, terminal);
        var options = new EquilibriumOptions { Threads = settings.Threads, SolidByNumber = IsSolidByNumber(settings) };
        using InputFile? zones = PointSettings.OpenZones(settings, terminal);
        (Composition Composition, Axis Densities) grid = zones is null
            ? PointSettings.ReadDensities(settings)
            : default;
        using var results = new Results("freeze", settings, models, terminal);
        results.Write(progress =>
            zones is null
                ? Freezing.Curve(models, grid.Composition, grid.Densities, options, progress)
                : Freezing.OfZones(models, zones, options, progress)
        );
        return 0;
    }

    private static bool IsSolidByNumber(Settings settings) =>
        settings["solid-by"] is { } basis
            ? basis.OneOf("basis", Setting.Bases) == "number"
            : settings.IsOn("number-fractions");
}
