using Eos.Evaluation;

namespace Eos.Checks;

/// <summary>
/// Finds discontinuities along lines of constant ρ or T. Each interval is cut in eight, and the search enters the part with
/// the largest fifth difference. A smooth function's falls as the width to the fifth power; a jump's stays.
/// </summary>
internal static class JumpSearch
{
    private const int Parts = 8,
        Margin = 2,
        Samples = Parts + 2 * Margin + 1,
        Levels = 9;

    public static Worst Largest(Probe[] probes)
    {
        var worst = new Worst();
        foreach (Probe probe in probes)
        {
            Search(probe, inDensity: true, worst);
            Search(probe, inDensity: false, worst);
        }

        return worst;
    }

    private static void Search(Probe probe, bool inDensity, Worst worst)
    {
        (double Rho, double T)[] nodes = inDensity ? Probe.Grid(80, 7, margin: 0.25) : Probe.Grid(12, 32, margin: 0.25);
        double width = inDensity ? Math.Log(nodes[7].Rho / nodes[0].Rho) : Math.Log(nodes[1].T / nodes[0].T);
        (double Rho, double T)[] starts =
        [
            .. nodes.Where(node => inDensity ? node.Rho < nodes[^1].Rho : node.T < nodes[^1].T),
        ];
        for (int level = 1; level <= Levels; level++)
        {
            width /= Parts;
            double[][] values = probe.Evaluate([
                .. starts.SelectMany(start =>
                    Enumerable.Range(-Margin, Samples).Select(k => Probe.Shift(start, inDensity, k * width))
                ),
            ]);
            for (int interval = 0; interval < starts.Length; interval++)
            {
                (double size, int part, int function) = Roughest(values, interval * Samples);
                starts[interval] = Probe.Shift(starts[interval], inDensity, part * width);
                if (level == Levels)
                {
                    worst.Offer(
                        size,
                        Quantities.Reduced[function].Name,
                        probe,
                        starts[interval].Rho,
                        starts[interval].T
                    );
                }
            }
        }
    }

    private static (double Size, int Part, int Function) Roughest(double[][] values, int first)
    {
        (double Size, int, int) roughest = default;
        for (int function = 0; function < values.Length; function++)
        {
            double scale = Math.Max(
                TermChecks.Scale(values, function, first, 1e-5, 1e-6),
                TermChecks.Scale(values, function, first + Samples - 1, 1e-5, 1e-6)
            );
            for (int part = 0; part < Parts; part++)
            {
                ReadOnlySpan<double> y = values[function].AsSpan(first + part, 6);
                double size = Math.Abs(y[5] - y[0] - 5 * (y[4] - y[1]) + 10 * (y[3] - y[2])) / (6 * scale);
                roughest = size > roughest.Size ? (size, part, function) : roughest;
            }
        }

        return roughest;
    }
}
