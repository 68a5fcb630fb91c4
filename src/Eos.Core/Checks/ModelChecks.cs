using Eos.Common.Text;
using Eos.Equilibrium;
using Eos.Evaluation;

namespace Eos.Checks;

/// <summary>The checks on a whole model: thermodynamic identities, the jump at freezing and unstable regions.</summary>
internal static class ModelChecks
{
    // The two phases are read this share of T from the boundary: well beyond the error with which it is found.
    private const double BesideBoundary = 1e-9;

    private static readonly string[] Columns = [.. Quantities.Standard.Select(quantity => quantity.Name)];
    private static readonly (double Rho, double T)[] Grid = Probe.Grid(
        densities: 55,
        temperatures: 31,
        Probe.OddMargin
    );

    public static IReadOnlyList<Finding> Run(Model model, CancellationToken cancellation)
    {
        Probe[] probes = Probe.Of(model, Columns);
        Func<Finding>[] checks =
        [
            .. IdentityChecks.Of(model, Grid),
            () => Freezing(model.Name, probes),
            () => Unstable(model.Name, probes),
        ];
        return CheckSequence.Run(checks, cancellation);
    }

    private static Finding Freezing(string subject, Probe[] probes)
    {
        var worst = new Worst();
        foreach (Probe probe in probes)
        {
            double[] phases = probe.Evaluate(Grid)[Formula.Phase];
            for (int i = 1; i < Grid.Length; i++)
            {
                if (Grid[i].Rho == Grid[i - 1].Rho && phases[i] != phases[i - 1])
                {
                    OfferEntropyJump(worst, probe, Grid[i].Rho, Grid[i - 1].T, Grid[i].T, phases[i]);
                }
            }
        }

        if (worst.IsEmpty)
        {
            return new(subject, "freezing", Verdict.Pass, "no jump at an unflagged point");
        }

        string detail = $"largest jump {NumberText.Brief(worst.Error, 2)} {worst.Place}";
        return new(subject, "freezing", Verdict.Reported, detail);
    }

    /// <summary>
    /// Finds the change of phase between two temperatures, and offers its jump unless a side is flagged.
    /// </summary>
    private static void OfferEntropyJump(Worst worst, Probe probe, double rho, double cold, double hot, double hotPhase)
    {
        bool HasHotPhase(double temperature) => probe.Evaluate([(rho, temperature)])[Formula.Phase][0] == hotPhase;
        double boundary = Roots.Boundary(cold, hot, HasHotPhase);
        double below = boundary * (1 - BesideBoundary);
        double above = boundary * (1 + BesideBoundary);
        ProbeValues sides = probe.Evaluate([(rho, below), (rho, above)]);
        if (sides[Formula.Flags].All(flags => (Validity)flags == Validity.None))
        {
            double[] entropies = sides[Formula.S];
            double jump = Math.Abs(entropies[1] - entropies[0]) / Math.Max(entropies[0], entropies[1]);
            worst.Offer(jump, "S", probe, (rho, boundary));
        }
    }

    private static Finding Unstable(string subject, Probe[] probes)
    {
        List<(Probe Probe, Validity Flags, (double Rho, double T) Point)> unstable = [];
        foreach (Probe probe in probes)
        {
            double[] flags = probe.Evaluate(Grid)[Formula.Flags];
            for (int i = 0; i < Grid.Length; i++)
            {
                var raised = (Validity)flags[i];
                if (raised.HasFlag(Validity.Unstable))
                {
                    unstable.Add((probe, raised, Grid[i]));
                }
            }
        }

        if (unstable.Count == 0)
        {
            return new(subject, "unstable", Verdict.Pass, "nowhere");
        }

        int unexplained = unstable.Count(each => each.Flags == Validity.Unstable);
        var densest = unstable.MaxBy(each => each.Point);
        string detail =
            $"{unstable.Count} of {probes.Length * Grid.Length} points, {unexplained} with no other flag; "
            + $"the densest at {Wording.Point(densest.Point.Rho, densest.Point.T)}, {densest.Probe.Name}";
        return new(subject, "unstable", Verdict.Reported, detail);
    }
}
