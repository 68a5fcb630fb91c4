using Eos.Evaluation;
using Eos.Models;

namespace Eos.Checks;

/// <summary>The checks that any term must pass, on its own and over the whole accepted range.</summary>
internal static class TermChecks
{
    private const int F = 0,
        U = 1,
        P = 2,
        Cv = 4,
        PT = 5,
        PRho = 6;

    // What ApproximateDerivatives excuses. Separate fits disagree by a few per cent; a wrong factor or sign by more.
    private const double Approximation = 0.1;

    public static IReadOnlyList<Finding> Run(Model model, ModelTerm term)
    {
        Probe[] probes = Probe.Of(model.Only(term), Probe.FunctionsOf(term));
        TermTraits traits = probes.Aggregate(TermTraits.None, (all, probe) => all | probe.Traits[0]);
        double approximation = traits.HasFlag(TermTraits.ApproximateDerivatives) ? Approximation : 0;
        double jump = traits.HasFlag(TermTraits.Jumps) ? double.PositiveInfinity : 0;
        try
        {
            return
            [
                Finite(term.Id, probes),
                Widths(probes).Judge(term.Id, "vector = scalar", 1e-9),
                Derivatives(probes).Judge(term.Id, "derivatives", 1e-6, approximation),
                JumpSearch.Largest(probes).Judge(term.Id, "jumps", 1e-6, jump),
                CompositionChecks.Slopes(model, term).Judge(term.Id, "fractions", 1e-6, approximation),
                CompositionChecks.Relisting(model, term).Judge(term.Id, "species", 1e-8),
                SizeCheck.Run(model, term),
            ];
        }
        catch (EosException e) when (e is not EosInputException)
        {
            return [new(term.Id, "finite", Verdict.Fail, e.Message)];
        }
    }

    /// <summary>What one function's error is measured against: itself, or the rounding noise of the largest of the seven.</summary>
    public static double Scale(double[][] values, int function, int point, double noiseShare, double floor)
    {
        double largest = 0;
        foreach (double[] each in values)
        {
            largest = Math.Max(largest, Math.Abs(each[point]));
        }

        return Math.Abs(values[function][point]) + noiseShare * largest + floor;
    }

    // The evaluator throws on a value that is not finite, and names the point.
    private static Finding Finite(string id, Probe[] probes)
    {
        (double, double)[] grid = Probe.Grid(136, 51, margin: 0);
        return new(id, "finite", Verdict.Pass, $"at {probes.Sum(probe => probe.Evaluate(grid)[F].Length)} points");
    }

    private static Worst Widths(Probe[] probes)
    {
        var worst = new Worst();
        (double Rho, double T)[] grid = Probe.Grid(41, 23, margin: 0);
        foreach (Probe probe in probes)
        {
            double[][] scalar = probe.Evaluate(grid, VectorWidth.Scalar),
                vector = probe.Evaluate(grid);
            for (int c = 0; c < scalar.Length; c++)
            {
                for (int i = 0; i < grid.Length; i++)
                {
                    worst.Offer(
                        Math.Abs(vector[c][i] - scalar[c][i]) / Scale(scalar, c, i, 1e-3, 1e-3),
                        Quantities.Reduced[c].Name,
                        probe,
                        grid[i].Rho,
                        grid[i].T
                    );
                }
            }
        }

        return worst;
    }

    /// <summary>Each point is tried at two places close together and counts by the better, since one may sit on a declared jump.</summary>
    private static Worst Derivatives(Probe[] probes)
    {
        var worst = new Worst();
        (double Rho, double T)[] grid = Probe.Grid(41, 23, margin: 0.0137),
            beside = [.. grid.Select(point => Probe.Shift(point, inDensity: false, 0.007))];
        foreach (Probe probe in probes)
        {
            foreach (
                ((int function, int point, double error), (_, _, double errorBeside)) in DerivativeErrors(probe, grid)
                    .Zip(DerivativeErrors(probe, beside))
            )
            {
                worst.Offer(
                    Math.Min(error, errorBeside),
                    Quantities.Reduced[function].Name,
                    probe,
                    grid[point].Rho,
                    grid[point].T
                );
            }
        }

        return worst;
    }

    /// <summary>Against finite differences, with the better of two steps: the long one is less noisy, the short one less biased.</summary>
    private static IEnumerable<(int Function, int Point, double Error)> DerivativeErrors(
        Probe probe,
        (double Rho, double T)[] grid
    )
    {
        double[] steps = [2e-3, 2e-4];
        double[][] v = probe.Evaluate(grid);
        double[][][] byRho = [.. steps.Select(step => probe.Slopes(grid, inDensity: true, step))],
            byT = [.. steps.Select(step => probe.Slopes(grid, inDensity: false, step))];
        (int Function, Func<int, int, double> Estimate)[] relations =
        [
            (U, (s, i) => -byT[s][F][i]),
            (P, (s, i) => byRho[s][F][i]),
            (Cv, (s, i) => v[U][i] + byT[s][U][i]),
            (PT, (s, i) => v[P][i] + byT[s][P][i]),
            (PRho, (s, i) => v[P][i] + byRho[s][P][i]),
        ];
        return from relation in relations
            from i in Enumerable.Range(0, grid.Length)
            let error = Enumerable
                .Range(0, steps.Length)
                .Min(s => Math.Abs(relation.Estimate(s, i) - v[relation.Function][i]))
            select (relation.Function, i, error / Scale(v, relation.Function, i, 1e-4, 1e-4));
    }
}
