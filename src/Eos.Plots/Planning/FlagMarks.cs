using Eos.Evaluation;
using Eos.Plots.Charts;
using Eos.Points;

namespace Eos.Plots.Planning;

/// <summary>Covers the flagged regions of a map with a lattice of marks.</summary>
internal static class FlagMarks
{
    private const int MarksAcross = 44;
    private const int MarksUp = 32;

    // The flags take turns among these places in a cell of the lattice, so that overlapping regions stay legible.
    private static readonly (double Across, double Up)[] Offsets =
    [
        (0.25, 0.25),
        (0.75, 0.25),
        (0.25, 0.75),
        (0.75, 0.75),
    ];

    /// <summary>The marks of each flag that some model raises.</summary>
    public static Curve[] Of(MapGrid grid, IReadOnlyList<double>[] flagsOfModel)
    {
        IEnumerable<Curve> regions = FlagNames.All.Select(
            (entry, style) => Region(entry.Flag, entry.Name, style, grid, flagsOfModel)
        );
        return [.. regions.Where(region => region.X.Length > 0)];
    }

    private static Curve Region(
        Validity flag,
        string label,
        int style,
        MapGrid grid,
        IReadOnlyList<double>[] flagsOfModel
    )
    {
        (double Across, double Up) offset = Offsets[style % Offsets.Length];
        List<double> x = [];
        List<double> y = [];
        for (int i = 0; i < MarksAcross; i++)
        {
            for (int j = 0; j < MarksUp; j++)
            {
                double shareAcross = (i + offset.Across) / MarksAcross;
                double shareUp = (j + offset.Up) / MarksUp;
                int point = grid.PointAt(Nearest(grid.Across, shareAcross), Nearest(grid.Up, shareUp));
                if (flagsOfModel.Any(flags => ((Validity)flags[point]).HasFlag(flag)))
                {
                    x.Add(ValueAt(grid.Across, shareAcross));
                    y.Add(ValueAt(grid.Up, shareUp));
                }
            }
        }

        return new(label, [.. x], [.. y], style);
    }

    private static int Nearest(Axis axis, double share) => (int)Math.Round(share * (axis.Count - 1));

    private static double ValueAt(Axis axis, double share) => axis[0] * Math.Pow(axis[axis.Count - 1] / axis[0], share);
}
