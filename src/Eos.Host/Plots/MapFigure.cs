using Eos.Common.Config;
using Eos.Comparisons;
using Eos.Equilibrium;
using Eos.Evaluation;
using Eos.Points;
using Eos.Tables;

namespace Eos.Host.Plots;

/// <summary>A quantity over a grid, or its difference between two models, with the melting lines and the flagged regions.</summary>
internal static class MapFigure
{
    private const int MarksAcross = 44,
        MarksUp = 32;

    public static Func<Figure> Plan(PlotRequest request, ConfigNode y, PlotData data)
    {
        if (data.Source.Axes is not [{ IsOneRange: true } across, { IsOneRange: true } up])
        {
            throw request.File.Error("a map needs a grid whose two axes are each one range a:b:n");
        }

        if (data.Models.Length > 2)
        {
            throw request.File.Error("a map shows one model, or the difference of two");
        }

        (AxisStyle Axis, Func<double[]> Values)[] sources = [.. data.Models.Select((_, m) => data.Sum(m, y))];
        List<double>[] flags = [.. data.Models.Select((_, m) => data.Column(m, "flags"))],
            phases = [.. data.Models.Select((_, m) => data.Column(m, "phase"))];
        string[] names = [.. data.Models.Select(eos => eos.Model.Name)];
        AxisStyle colour = request.Styled(
            sources.Length == 1
                ? sources[0].Axis
                : new($"relative difference in {sources[0].Axis.Label.Split("  [")[0]}", HasSubscripts: true)
        );
        return () =>
        {
            double[] values =
                sources.Length == 1
                    ? sources[0].Values()
                    : [.. sources[0].Values().Zip(sources[1].Values(), Difference.Relative)];
            double[,] grid = new double[across.Count, up.Count];
            Buffer.BlockCopy(values, 0, grid, 0, values.Length * sizeof(double));
            Curve[] lines = [.. phases.Select((phase, m) => MeltingLine($"melting, {names[m]}", phase, data, m))];
            lines = lines[0].Y.SequenceEqual(lines[^1].Y) ? [lines[0] with { Label = "melting" }] : lines;
            Curve[] marks =
            [
                .. FlagNames.All.Select(
                    (entry, k) =>
                        Marks(entry.Name, k, across, up, i =>
                            flags.Any(ofModel => ((Validity)ofModel[i]).HasFlag(entry.Flag))
                        )
                ),
            ];
            return new(
                request.Title
                    ?? $"{string.Join(" against ", names.Reverse())}, {Typography.Mixture(data.Source.Composition!)}",
                [
                    [
                        new MapPanel(
                            StyleOf(across),
                            StyleOf(up),
                            colour,
                            grid,
                            [.. lines.Where(line => line.Y.Any(double.IsFinite))],
                            [.. marks.Where(mark => mark.X.Length > 0)]
                        ),
                    ],
                ]
            );
        };
    }

    private static AxisStyle StyleOf(Axis axis) =>
        AxisStyle.Of(Column.Standard.First(quantity => quantity.Name == axis.Column)) with
        {
            IsLog = true,
            Range = (axis[0], axis[axis.Count - 1]),
        };

    /// <summary>The last change of phase up each column of the grid; on a ρ–T grid, located exactly.</summary>
    private static Curve MeltingLine(string label, List<double> phases, PlotData data, int model)
    {
        (Axis across, Axis up) = (data.Source.Axes[0], data.Source.Axes[1]);
        double Crossing(int column)
        {
            int first = column * (int)up.Count,
                row = Enumerable
                    .Range(1, (int)up.Count - 1)
                    .LastOrDefault(j => phases[first + j] + phases[first + j - 1] == 1);
            return row == 0 ? double.NaN
                : (across.Column, up.Column) is not ("rho", "T") ? Math.Sqrt(up[row - 1] * up[row])
                : Roots.Boundary(
                    up[row - 1],
                    up[row],
                    t =>
                        (int)data.Models[model].At(across[column], t, [.. data.Source.Composition!.Fractions]).Phase
                        == phases[first + row],
                    tolerance: 1e-4
                );
        }

        int[] columns = [.. Enumerable.Range(0, (int)across.Count)];
        return new(
            label,
            [.. columns.Select(column => across[column])],
            [.. columns.Select(Crossing)],
            model,
            IsDotted: model > 0
        );
    }

    private static Curve Marks(string label, int style, Axis across, Axis up, Func<int, bool> isFlagged)
    {
        // Each flag has its own offset within the lattice of marks, so that overlapping regions stay legible.
        (double Across, double Up)[] places =
        [
            .. from i in Enumerable.Range(0, MarksAcross)
            from j in Enumerable.Range(0, MarksUp)
            let place = (
                Across: (i + 0.25 + style % 2 * 0.5) / MarksAcross,
                Up: (j + 0.25 + style / 2 % 2 * 0.5) / MarksUp
            )
            where
                isFlagged(
                    (int)(
                        Math.Round(place.Across * (across.Count - 1)) * up.Count + Math.Round(place.Up * (up.Count - 1))
                    )
                )
            select place,
        ];
        static double At(Axis axis, double share) => axis[0] * Math.Pow(axis[axis.Count - 1] / axis[0], share);
        return new(
            label,
            [.. places.Select(place => At(across, place.Across))],
            [.. places.Select(place => At(up, place.Up))],
            style
        );
    }
}
