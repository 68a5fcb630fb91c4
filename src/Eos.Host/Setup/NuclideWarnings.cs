using Eos.Host.Cli;
using Eos.Models;

namespace Eos.Host.Setup;

/// <summary>Tells the user of nuclides that may be slips of the pen.</summary>
internal static class NuclideWarnings
{
    /// <summary>A warning for each doubtful nuclide that the user typed.</summary>
    public static void OfTyped(IEnumerable<Species> species, Settings settings)
    {
        foreach (string doubt in species.Select(Nuclides.Doubt).OfType<string>())
        {
            settings.WarnOnce(doubt);
        }
    }

    /// <summary>One warning for all doubtful nuclides, where the species are the columns of an input file.</summary>
    public static void OfInputColumns(IReadOnlyList<Species> species, Settings settings)
    {
        bool areColumns =
            settings["input"] is not null && settings["composition"] is null && settings["metals"] is null;
        if (!areColumns || Nuclides.IsLargeNetwork(species.Count))
        {
            return;
        }

        string[] names = [.. species.Where(each => Nuclides.Doubt(each) is not null).Select(each => each.Name)];
        if (names.Length > 0)
        {
            settings.WarnOnce(
                $"the input has columns for nuclides far from any stable isotope: {string.Join(", ", names)}. "
                    + "If a name is a slip, say what the column holds with --map NUCLIDE=COLUMN"
            );
        }
    }
}
