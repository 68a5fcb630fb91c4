using Eos.Common.Config;
using Eos.Host.Cli;

namespace Eos.Host.Plots;

/// <summary>A plot of a star's mass or radius keeps that column of the input without being told to.</summary>
internal static class StarCoordinates
{
    private static readonly string[] Names = ["mass", "radius"];

    /// <summary>They join the setting itself, so that a result records them and can be repeated.</summary>
    public static void Keep(Settings settings)
    {
        foreach (ConfigNode column in PlotRequest.ColumnsOfAxes(settings).Where(each => Names.Contains(each.Text)))
        {
            IReadOnlyList<ConfigNode> kept = settings.Each("keep");
            if (!kept.SelectMany(names => names.CommaList).Any(name => name.Text == column.Text))
            {
                settings["keep"] = new(column.Source) { Items = [.. kept, column] };
            }
        }
    }
}
