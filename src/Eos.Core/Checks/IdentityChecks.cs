using Eos.Evaluation;
using static Eos.Evaluation.ReducedFunction;

namespace Eos.Checks;

/// <summary>
/// Holds a model's quantities against finite differences of its other quantities. Errors count against the model's
/// totals, so a slip that is small beside its own term's f still shows where it matters, as in a cold crystal's cv.
/// </summary>
internal static class IdentityChecks
{
    private const double Tolerance = 1e-6;

    // A finite difference carries the rounding of what is differenced, so errors count against this share of that too.
    private const double NoiseShare = 1e-4;

    // A formula typed as printed rounds every function at 1e-16 of f, which the differences magnify to this share.
    private const double FormulaNoise = 1e-11;

    // Far past their range the fits are differences of large parts, whose rounding would swamp the totals.
    private const Validity Skipped = Validity.Unstable | Validity.PhaseForced | Validity.QuantumLiquid;

    // The best step counts: a long one is less noisy, a short one less biased and less likely to cross a jump.
    private static readonly double[] Steps = [1e-3, 3e-5];

    // In reduced functions. Each gives one of them from another's value and its slope by ln ρ or ln T.
    private static readonly Identity[] Identities =
    [
        new("P = ρ² ∂F/∂ρ", Gives: Pressure, From: FreeEnergy, InDensity: true, (_, slope) => slope),
        new("S = −∂F/∂T", Gives: Entropy, From: FreeEnergy, InDensity: false, (f, slope) => -f - slope),
        new("cv = T ∂S/∂T", Gives: HeatCapacity, From: Entropy, InDensity: false, (_, slope) => slope),
        new("∂P/∂T = −ρ² ∂S/∂ρ", Gives: PressureByT, From: Entropy, InDensity: true, (_, slope) => -slope),
        new("χ_ρ = ∂ln P/∂ln ρ", Gives: PressureByRho, From: Pressure, InDensity: true, (p, slope) => p + slope),
    ];

    public static IEnumerable<Func<Finding>> Of(Model model, (double Rho, double T)[] grid)
    {
        foreach (Identity identity in Identities)
        {
            yield return () => Errors(model, identity, grid).Judge(model.Name, "identities", Tolerance);
        }
    }

    private static Worst Errors(Model model, Identity identity, (double Rho, double T)[] grid)
    {
        var functions =
            from quantity in Quantities.ByTerm(model.Terms)
            where
                quantity.Function == identity.Gives
                || quantity.Function == identity.From
                || quantity.Function == FreeEnergy
            select quantity.Name;
        int[] terms = [.. Enumerable.Range(0, model.Terms.Count)];
        int[] withFormulas = [.. terms.Where(term => model.Terms[term].Choices.FormulaSets.Any())];
        double[][] ByTerm(ProbeValues values, ReducedFunction function) =>
            Array.ConvertAll(terms, term => values[function, term]);

        var worst = new Worst();
        foreach (Probe probe in Probe.Of(model, [.. functions, "flags"]))
        {
            // A term with approximate derivatives answers for them in its own check. It excuses no other term.
            int[] exact = [.. terms.Where(term => !probe.Traits[term].HasFlag(TermTraits.ApproximateDerivatives))];
            ProbeValues values = probe.Evaluate(grid);
            double[] flags = values[Formula.Flags];
            double[][] given = ByTerm(values, identity.Gives);
            double[][] source = ByTerm(values, identity.From);
            double[][] f = ByTerm(values, FreeEnergy);
            double[][][] slopesByStep =
            [
                .. Steps.Select(step => ByTerm(probe.Slopes(grid, identity.InDensity, step), identity.From)),
            ];
            for (int i = 0; i < grid.Length; i++)
            {
                if (((Validity)flags[i] & Skipped) != 0)
                {
                    continue;
                }

                double Miss(double[][] slopes) =>
                    exact.Sum(term => identity.Estimate(source[term][i], slopes[term][i]) - given[term][i]);
                double noise = FormulaNoise * withFormulas.Sum(term => Math.Abs(f[term][i]));
                double error = slopesByStep.Min(slopes => Math.Abs(Miss(slopes))) - noise;
                double givenSize = given.Sum(term => Math.Abs(term[i]));
                double sourceSize = source.Sum(term => Math.Abs(term[i]));
                double scale = givenSize + NoiseShare * sourceSize;
                worst.Offer(error <= 0 ? 0 : error / scale, identity.Name, probe, grid[i]);
            }
        }

        return worst;
    }
}
