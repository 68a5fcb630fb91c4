using Eos.Common.Config;
using Eos.Host.Cli;

namespace Eos.Host.Plots;

/// <summary>A plot against a star's mass or radius keeps that column of the input without being told to.</summary>
internal static class StarCoordinates
{
    private static readonly string[] Names = ["mass", "radius"];

    /// <summary>They join the setting itself, so that a result records them and can be repeated.</summary>
    public static void Keep(Settings settings)
    {
        foreach (ConfigNode x in PlotRequest.HorizontalColumns(settings).Where(x => Names.Contains(x.Text)))
        {
            IReadOnlyList<ConfigNode> kept = settings.Each("keep");
            if (!kept.SelectMany(names => names.CommaList).Any(name => IsCalled(name.Text, x.Text)))
            {
                settings["keep"] = new(x.Source) { Items = [.. kept, x] };
            }
        }
    }

    /// <summary>A column may be kept under its whole name, as in "mass [g]".</summary>
    private static bool IsCalled(string kept, string name) => kept.Split('[', '(')[0].Trim() == name;
}
