using Eos.Files;
using Eos.Host.Cli;
using Eos.Host.Setup;
using Eos.Models;
using Eos.Points;
using Eos.Tables;

namespace Eos.Host.Commands;

/// <summary>What <c>eos melt</c> and <c>eos freeze</c> share: the choice between a grid and a star.</summary>
internal static class EquilibriumTable
{
    /// <summary>Writes the table of the input file's zones or, with no such file, of a grid of densities.</summary>
    public static void Write(
        string command,
        Settings settings,
        IReadOnlyList<Model> models,
        Terminal terminal,
        Func<Composition, Axis, IProgress<WorkDone>?, ResultTable> ofGrid,
        Func<PointSource, IProgress<WorkDone>?, ResultTable> ofZones
    )
    {
        using InputFile? zones = PointSettings.OpenZones(settings, terminal);
        Func<IProgress<WorkDone>?, ResultTable> compute;
        if (zones is null)
        {
            (Composition composition, Axis densities) = PointSettings.ReadDensities(settings);
            compute = progress => ofGrid(composition, densities, progress);
        }
        else
        {
            compute = progress => ofZones(zones, progress);
        }

        using var results = new Results(command, settings, models, terminal);
        results.Write(compute);
    }
}
