using Eos.Common.Config;
using Eos.Files;
using Eos.Host.Cli;
using Eos.Tables;

namespace Eos.Host.Plots;

/// <summary>Reads the densities and temperatures of a star that is drawn over a map.</summary>
internal static class TrackFile
{
    // No line depends on the physics, so any model and any composition will do.
    private const string AnyModel = "ideal";
    private const string AnyComposition = "c12";

    public static ResultTable Read(ConfigNode name, Settings settings)
    {
        string path = name.Path;
        return name.Blame(() => Tabulate(path, settings));
    }

    private static ResultTable Tabulate(string path, Settings settings)
    {
        using InputFile star = Open(path);
        ResultTable table = new Tabulation(Model.Load(AnyModel), star, new() { Columns = ["rho", "T"] }).Run();
        foreach (string note in star.Notes)
        {
            settings.ShowNote?.Invoke(note);
        }

        foreach (string warning in star.Warnings)
        {
            settings.WarnOnce(warning);
        }

        return table;
    }

    /// <summary>A track may lack a composition. Any other fault of its header shows again at the second try.</summary>
    private static InputFile Open(string path)
    {
        try
        {
            return InputFile.Open(path, new() { Fractions = Models.FractionOptions.AnySum });
        }
        catch (EosInputException)
        {
            return InputFile.Open(path, new() { Composition = AnyComposition });
        }
    }
}
