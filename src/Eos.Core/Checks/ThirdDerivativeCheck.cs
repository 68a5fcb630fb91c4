using Eos.Evaluation;
using Eos.Evaluation.StateSlopes;
using static Eos.Evaluation.ReducedFunction;

namespace Eos.Checks;

/// <summary>Holds a term's third derivatives against finite differences of its second ones.</summary>
internal static class ThirdDerivativeCheck
{
    private const string Name = "third derivatives";

    // The error of a one-sided difference, which the evaluator takes beside a jump, is well below this.
    private const double StandInTolerance = 1e-3;

    // Each has one of the four third derivatives in it.
    private static readonly (ReducedFunction Function, Direction Direction)[] Slopes =
    [
        (PressureByRho, Direction.LogDensity),
        (PressureByT, Direction.LogDensity),
        (HeatCapacity, Direction.LogDensity),
        (HeatCapacity, Direction.LogTemperature),
    ];

    /// <summary>The probes are of a model that has this term alone.</summary>
    public static Finding Run(string id, Probe[] probes, double tolerance, double declared)
    {
        var worst = new Worst();
        (double Rho, double T)[] grid = DerivativeCheck.Grid;
        foreach (Probe probe in probes)
        {
            foreach ((ReducedFunction function, Direction direction) in Slopes)
            {
                Quantity slope = probe.SlopeOf(function, direction);
                string variable = direction == Direction.LogDensity ? "ln ρ" : "ln T";
                string what = $"the slope of {slope.SlopeOf!.Name} by {variable}";
                double[] errors = ErrorsOf(probe, slope, grid);
                double[] errorsBeside = ErrorsOf(probe, slope, DerivativeCheck.Beside);
                for (int i = 0; i < grid.Length; i++)
                {
                    worst.Offer(Math.Min(errors[i], errorsBeside[i]), what, probe, grid[i]);
                }
            }
        }

        Finding finding = worst.Judge(id, Name, tolerance, declared);
        if (!probes.Any(probe => probe.HasDifferenced))
        {
            return finding;
        }

        // A term need not have third derivatives. Their stand-ins may miss by a little, but wrong ones by more.
        return worst.Error <= Math.Max(StandInTolerance, declared)
            ? new(id, Name, Verdict.Reported, "some are not given, and come from finite differences")
            : finding;
    }

    private static double[] ErrorsOf(Probe probe, Quantity slope, (double Rho, double T)[] grid)
    {
        ProbeValues values = probe.Evaluate(grid);
        double[] given = probe.Evaluate(slope, grid);
        bool inDensity = slope.Direction == Direction.LogDensity;
        ReducedFunction function = slope.SlopeOf!.Function;
        double[][] estimates = [.. DerivativeCheck.Steps.Select(step => probe.Slopes(grid, inDensity, step)[function])];
        double[] errors = new double[grid.Length];
        for (int i = 0; i < errors.Length; i++)
        {
            double miss = estimates.Min(estimate => Math.Abs(estimate[i] - given[i]));
            errors[i] = miss / (Math.Abs(given[i]) + values.Scale(values[function], i, DerivativeCheck.Noise));
        }

        return errors;
    }
}
