using Eos.Evaluation;

namespace Eos.Checks;

/// <summary>
/// Finds discontinuities along lines of constant ρ or T. Each interval is cut in eight, and the search enters the part
/// with the largest fifth difference. A smooth function's falls as the width to the fifth power; a jump's stays.
/// </summary>
internal static class JumpSearch
{
    private const int Parts = 8;

    // A fifth difference takes six samples: the ends of a part, and two more on each side.
    private const int Margin = 2;
    private const int Stencil = 2 * Margin + 2;
    private const int Samples = Parts + 2 * Margin + 1;

    // A jump in the middle of the stencil shows in the fifth difference at this many times its height.
    private const double JumpWeight = 6;

    // After this many cuts an interval is about 1e-8 wide, and nothing of a smooth function's difference is left.
    private const int Levels = 9;

    // Keeps the samples beside the first and last intervals inside the accepted range.
    private const double GridMargin = 0.25;

    private static readonly NoiseLevel Noise = new(ShareOfLargest: 1e-5, Floor: 1e-6);

    public static Worst Largest(Probe[] probes)
    {
        var worst = new Worst();
        foreach (Probe probe in probes)
        {
            Search(probe, inDensity: true, densities: 80, temperatures: 7, worst);
            Search(probe, inDensity: false, densities: 12, temperatures: 32, worst);
        }

        return worst;
    }

    private static void Search(Probe probe, bool inDensity, int densities, int temperatures, Worst worst)
    {
        // The grid runs through the temperatures first.
        (double Rho, double T)[] nodes = Probe.Grid(densities, temperatures, GridMargin);
        double width = Math.Log(inDensity ? nodes[temperatures].Rho / nodes[0].Rho : nodes[1].T / nodes[0].T);
        (double Rho, double T)[] starts =
        [
            .. nodes.Where(node => inDensity ? node.Rho < nodes[^1].Rho : node.T < nodes[^1].T),
        ];
        for (int level = 1; level <= Levels; level++)
        {
            width /= Parts;
            var samples =
                from start in starts
                from k in Enumerable.Range(-Margin, Samples)
                select Probe.Shift(start, inDensity, k * width);
            ProbeValues values = probe.Evaluate([.. samples]);
            (string Name, double[] Values)[] functions =
            [
                .. Quantities.Reduced.Select(reduced => (reduced.Name, values[reduced.Function])),
            ];
            for (int interval = 0; interval < starts.Length; interval++)
            {
                Roughness roughest = Roughest(values, functions, interval * Samples);
                starts[interval] = Probe.Shift(starts[interval], inDensity, roughest.Part * width);
                if (level == Levels)
                {
                    worst.Offer(roughest.Size, roughest.Function, probe, starts[interval]);
                }
            }
        }
    }

    /// <summary>The roughest part of the interval whose samples begin at <paramref name="first"/>.</summary>
    private static Roughness Roughest(ProbeValues all, (string Name, double[] Values)[] functions, int first)
    {
        var roughest = new Roughness(Size: 0, Part: 0, functions[0].Name);
        foreach ((string name, double[] values) in functions)
        {
            double scale = Math.Max(all.Scale(values, first, Noise), all.Scale(values, first + Samples - 1, Noise));
            for (int part = 0; part < Parts; part++)
            {
                ReadOnlySpan<double> y = values.AsSpan(first + part, Stencil);
                double fifthDifference = y[5] - y[0] - 5 * (y[4] - y[1]) + 10 * (y[3] - y[2]);
                double size = Math.Abs(fifthDifference) / (JumpWeight * scale);
                if (size > roughest.Size)
                {
                    roughest = new(size, part, name);
                }
            }
        }

        return roughest;
    }

    private readonly record struct Roughness(double Size, int Part, string Function);
}
