using Eos.Evaluation;
using Eos.Models;

namespace Eos.Checks;

/// <summary>The checks that any term must pass, on its own and over the whole accepted range.</summary>
internal static class TermChecks
{
    // Scalars and vectors differ only by the rounding of their elementary functions.
    private const double WidthTolerance = 1e-9;

    // Listing the species in another way changes only the order of sums.
    private const double RelistingTolerance = 1e-8;

    // What finite differences can resolve.
    private const double DifferenceTolerance = 1e-6;

    // What ApproximateDerivatives excuses. Separate fits disagree by a few per cent; a wrong factor or sign by more.
    private const double Approximation = 0.1;

    private static readonly NoiseLevel WidthNoise = new(ShareOfLargest: 1e-3, Floor: 1e-3);

    public static IReadOnlyList<Finding> Run(Model model, ModelTerm term, CancellationToken cancellation = default)
    {
        Model alone = model.Only(term);
        string[] functions = Probe.FunctionsOf(term);
        Probe[] probes = Probe.Of(alone, functions);
        TermTraits traits = probes.Aggregate(TermTraits.None, (all, probe) => all | probe.Traits.Single());
        double approximation = traits.HasFlag(TermTraits.ApproximateDerivatives) ? Approximation : 0;
        double jump = traits.HasFlag(TermTraits.Jumps) ? double.PositiveInfinity : 0;
        Func<Finding>[] checks =
        [
            () => Finite(term.Id, [.. probes, .. Probe.OfTraces(alone, functions)]),
            () => Widths(probes).Judge(term.Id, "vector = scalar", WidthTolerance),
            () => DerivativeCheck.Errors(probes).Judge(term.Id, "derivatives", DifferenceTolerance, approximation),
            () => ThirdDerivativeCheck.Run(term.Id, probes, DifferenceTolerance, approximation),
            () => JumpSearch.Largest(probes).Judge(term.Id, "jumps", DifferenceTolerance, jump),
            () => CompositionChecks.Slopes(model, term).Judge(term.Id, "fractions", DifferenceTolerance, approximation),
            () => CompositionChecks.Relisting(model, term).Judge(term.Id, "species", RelistingTolerance),
            () => SizeCheck.Run(model, term),
        ];
        try
        {
            List<Finding> findings = CheckSequence.Run(checks, cancellation);
            return term.Choices.FormulaSets.Any() ? [.. findings.Select(ExplainForFormula)] : findings;
        }
        catch (EosException e) when (e is not EosInputException)
        {
            return [new(term.Id, "finite", Verdict.Fail, e.Message)];
        }
    }

    private static Finding ExplainForFormula(Finding finding)
    {
        const string Cause =
            "A formula's derivatives are exact, so it loses digits there, or has a pole. "
            + "Write 1 - exp(-x) as -expm1(-x), and log(1 + x) as log1p(x)";
        bool isExplained = finding is { Verdict: Verdict.Fail, Check: "derivatives" or "third derivatives" };
        return isExplained ? finding with { Detail = $"{finding.Detail}\n{Cause}" } : finding;
    }

    // The evaluator throws on a value that is not finite, and names the point.
    private static Finding Finite(string id, Probe[] probes)
    {
        (double Rho, double T)[] grid = Probe.Grid(densities: 136, temperatures: 51, margin: 0);
        foreach (Probe probe in probes)
        {
            probe.Evaluate(grid);
        }

        return new(id, "finite", Verdict.Pass, $"at {probes.Length * grid.Length} points");
    }

    private static Worst Widths(Probe[] probes)
    {
        var worst = new Worst();
        (double Rho, double T)[] grid = Probe.Grid(densities: 41, temperatures: 23, margin: 0);
        foreach (Probe probe in probes)
        {
            ProbeValues scalar = probe.Evaluate(grid, VectorWidth.Scalar);
            ProbeValues vector = probe.Evaluate(grid);
            worst.OfferDifferences(expected: scalar, found: vector, WidthNoise, probe, grid);
            worst.OfferDifferences(expected: scalar, found: probe.EvaluateOneByOne(grid), WidthNoise, probe, grid);
        }

        return worst;
    }
}
