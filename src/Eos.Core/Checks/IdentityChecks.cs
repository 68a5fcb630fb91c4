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

    // Far past their range the fits are differences of large parts, whose rounding would swamp the totals.
    private const Validity Skipped = Validity.Unstable | Validity.PhaseForced | Validity.QuantumLiquid;

    // The best step counts: a long one is less noisy, a short one less biased and less likely to cross a jump.
    private static readonly double[] Steps = [1e-3, 3e-5];

    // In reduced functions. Each gives one of them from another's value and its slope by ln ρ or ln T.
    private static readonly Identity[] Identities =
    [
        new("P = ρ² ∂F/∂ρ", Gives: "p", From: "f", InDensity: true, (_, slope) => slope),
        new("S = −∂F/∂T", Gives: "s", From: "f", InDensity: false, (f, slope) => -f - slope),
        new("cv = T ∂S/∂T", Gives: "cv", From: "s", InDensity: false, (_, slope) => slope),
        new("∂P/∂T = −ρ² ∂S/∂ρ", Gives: "p_t", From: "s", InDensity: true, (_, slope) => -slope),
        new("χ_ρ = ∂ln P/∂ln ρ", Gives: "p_rho", From: "p", InDensity: true, (p, slope) => p + slope),
    ];

    public static IEnumerable<Finding> Run(Model model, (double Rho, double T)[] grid) =>
        Identities.Select(identity => Errors(model, identity, grid).Judge(model.Name, "identities", Tolerance));

    private static Worst Errors(Model model, Identity identity, (double Rho, double T)[] grid)
    {
        int terms = model.Terms.Count;
        string[] columns =
        [
            .. model.Terms.Select(term => $"{term.Id}.{identity.Gives}"),
            .. model.Terms.Select(term => $"{term.Id}.{identity.From}"),
            "flags",
        ];
        var worst = new Worst();
        foreach (Probe probe in Probe.Of(model, columns))
        {
            // A term with approximate derivatives answers for them in its own check. It excuses no other term.
            int[] exact =
            [
                .. Enumerable
                    .Range(0, terms)
                    .Where(term => !probe.Traits[term].HasFlag(TermTraits.ApproximateDerivatives)),
            ];
            double[][] values = probe.Evaluate(grid);
            double[][] given = values[..terms];
            double[][] source = values[terms..^1];
            double[][][] slopes = [.. Steps.Select(step => probe.Slopes(grid, identity.InDensity, step)[terms..^1])];
            foreach ((int i, (double rho, double temperature)) in grid.Index())
            {
                if (((Validity)values[^1][i] & Skipped) != 0)
                {
                    continue;
                }

                double Miss(double[][] slope) =>
                    exact.Sum(term => identity.Estimate(source[term][i], slope[term][i]) - given[term][i]);
                double error = slopes.Min(slope => Math.Abs(Miss(slope)));
                double scale =
                    given.Sum(term => Math.Abs(term[i])) + NoiseShare * source.Sum(term => Math.Abs(term[i]));
                worst.Offer(error == 0 ? 0 : error / scale, identity.Name, probe, rho, temperature);
            }
        }

        return worst;
    }

    private sealed record Identity(
        string Name,
        string Gives,
        string From,
        bool InDensity,
        Func<double, double, double> Estimate
    );
}
