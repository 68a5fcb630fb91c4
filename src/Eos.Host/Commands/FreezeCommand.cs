using Eos.Equilibrium;
using Eos.Files;
using Eos.Host.Cli;
using Eos.Host.Setup;
using Eos.Models;
using Eos.Points;
using Eos.Tables;

namespace Eos.Host.Commands;

/// <summary><c>eos freeze</c>.</summary>
internal static class FreezeCommand
{
    public static int Run(Settings settings, Terminal terminal)
    {
        IReadOnlyList<Model> models = ModelList.Read(settings, terminal);
        var options = new EquilibriumOptions { Threads = settings.Threads, SolidByNumber = IsSolidByNumber(settings) };
        using InputFile? zones = PointSettings.OpenZones(settings, terminal);
        if (zones is null)
        {
            (Composition composition, Axis densities) = PointSettings.ReadDensities(settings);
            Write(progress => Freezing.Curve(models, composition, densities, options, progress));
        }
        else
        {
            Write(progress => Freezing.OfZones(models, zones, options, progress));
        }

        return 0;

        void Write(Func<IProgress<WorkDone>?, ResultTable> compute)
        {
            using var results = new Results("freeze", settings, models, terminal);
            results.Write(compute);
        }
    }

    private static bool IsSolidByNumber(Settings settings) =>
        settings["solid-by"] is { } basis
            ? basis.OneOf("basis", Setting.Bases) == "number"
            : settings.IsOn("number-fractions");
}
