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
            if (!kept.SelectMany(names => names.CommaList).Any(name => name.Text == x.Text))
            {
                settings["keep"] = new(x.Source) { Items = [.. kept, x] };
            }
        }
    }
}
