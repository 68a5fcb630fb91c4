using Eos.Equilibrium;
using Eos.Host.Cli;
using Eos.Host.Setup;

namespace Eos.Host.Commands;

/// <summary><c>eos freeze</c>.</summary>
internal static class FreezeCommand
{
    public static int Run(Settings settings, Terminal terminal)
    {
        IReadOnlyList<Model> models = ModelList.Read(settings, terminal);
        var options = new EquilibriumOptions { Threads = settings.Threads, SolidByNumber = IsSolidByNumber(settings) };
        EquilibriumTable.Write(
            "freeze",
            settings,
            models,
            terminal,
            ofGrid: (composition, densities, progress) =>
                Freezing.Curve(models, composition, densities, options, progress),
            ofZones: (zones, progress) => Freezing.OfZones(models, zones, options, progress)
        );
        return 0;
    }

    private static bool IsSolidByNumber(Settings settings) =>
        settings["solid-by"] is { } basis
            ? basis.OneOf("basis", Setting.Bases) == "number"
            : settings.IsOn("number-fractions");
}
