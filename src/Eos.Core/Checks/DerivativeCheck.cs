using static Eos.Evaluation.ReducedFunction;

namespace Eos.Checks;

/// <summary>Holds a term's reduced functions against finite differences of its other ones.</summary>
internal static class DerivativeCheck
{
    // Each point is tried again this far off in ln T and counts by the better, since it may sit on a declared jump.
    private const double SecondTry = 0.007;

    // The better step counts: the long one is less noisy, the short one less biased.
    public static readonly double[] Steps = [2e-3, 2e-4];

    public static readonly NoiseLevel Noise = new(ShareOfLargest: 1e-4, Floor: 1e-4);

    public static readonly (double Rho, double T)[] Grid = Probe.Grid(densities: 41, temperatures: 23, Probe.OddMargin);

    public static readonly (double Rho, double T)[] Beside =
    [
        .. Grid.Select(point => Probe.Shift(point, inDensity: false, SecondTry)),
    ];

    private static readonly Identity[] Identities =
    [
        new("u", Gives: Energy, From: FreeEnergy, InDensity: false, (_, slope) => -slope),
        new("p", Gives: Pressure, From: FreeEnergy, InDensity: true, (_, slope) => slope),
        new("cv", Gives: HeatCapacity, From: Energy, InDensity: false, (u, slope) => u + slope),
        new("p_t", Gives: PressureByT, From: Pressure, InDensity: false, (p, slope) => p + slope),
        new("p_rho", Gives: PressureByRho, From: Pressure, InDensity: true, (p, slope) => p + slope),
    ];

    public static Worst Errors(Probe[] probes)
    {
        var worst = new Worst();
        foreach (Probe probe in probes)
        {
            var onGrid = new Differences(probe, Grid);
            var offGrid = new Differences(probe, Beside);
            foreach (Identity identity in Identities)
            {
                double[] errors = onGrid.ErrorsOf(identity);
                double[] errorsBeside = offGrid.ErrorsOf(identity);
                for (int i = 0; i < Grid.Length; i++)
                {
                    worst.Offer(Math.Min(errors[i], errorsBeside[i]), identity.Name, probe, Grid[i]);
                }
            }
        }

        return worst;
    }

    /// <summary>A term's functions on a grid, with their slopes by each of the steps.</summary>
    private sealed class Differences(Probe probe, (double Rho, double T)[] grid)
    {
        private readonly ProbeValues _values = probe.Evaluate(grid);
        private readonly ProbeValues[] _byRho = [.. Steps.Select(step => probe.Slopes(grid, inDensity: true, step))];
        private readonly ProbeValues[] _byT = [.. Steps.Select(step => probe.Slopes(grid, inDensity: false, step))];

        public double[] ErrorsOf(Identity identity)
        {
            double[] given = _values[identity.Gives];
            double[] source = _values[identity.From];
            ProbeValues[] byStep = identity.InDensity ? _byRho : _byT;
            double[][] slopes = [.. byStep.Select(values => values[identity.From])];
            double[] errors = new double[given.Length];
            for (int i = 0; i < errors.Length; i++)
            {
                double miss = slopes.Min(slope => Math.Abs(identity.Estimate(source[i], slope[i]) - given[i]));
                errors[i] = miss / _values.Scale(given, i, Noise);
            }

            return errors;
        }
    }
}
