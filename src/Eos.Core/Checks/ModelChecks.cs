using Eos.Common.Text;
using Eos.Equilibrium;
using Eos.Evaluation;

namespace Eos.Checks;

/// <summary>The checks on a whole model: thermodynamic identities, the jump at freezing and unstable regions.</summary>
internal static class ModelChecks
{
    private static readonly string[] Columns = [.. Quantities.Standard.Select(quantity => quantity.Name)];
    private static readonly (double Rho, double T)[] Grid = Probe.Grid(55, 31, margin: 0.0137);

    public static IReadOnlyList<Finding> Run(Model model)
    {
        Probe[] probes = Probe.Of(model, Columns);
        return [.. IdentityChecks.Run(model, Grid), Freezing(model.Name, probes), Unstable(model.Name, probes)];
    }

    private static Finding Freezing(string subject, Probe[] probes)
    {
        var worst = new Worst();
        foreach (Probe probe in probes)
        {
            double[] phases = probe.Evaluate(Grid)[(int)Formula.Phase];
            foreach (
                int i in Enumerable
                    .Range(1, Grid.Length - 1)
                    .Where(i => Grid[i].Rho == Grid[i - 1].Rho && phases[i] != phases[i - 1])
            )
            {
                double rho = Grid[i].Rho,
                    t = Roots.Boundary(Grid[i - 1].T, Grid[i].T, trial =>
                        probe.Evaluate([(rho, trial)])[(int)Formula.Phase][0] == phases[i]
                    );
                double[][] sides = probe.Evaluate([(rho, t * (1 - 1e-9)), (rho, t * (1 + 1e-9))]);
                double[] s = sides[(int)Formula.S];
                if (sides[(int)Formula.Flags].All(flags => flags == 0))
                {
                    worst.Offer(Math.Abs(s[1] - s[0]) / Math.Max(s[0], s[1]), "S", probe, rho, t);
                }
            }
        }

        return worst.Place == ""
            ? new(subject, "freezing", Verdict.Pass, "no jump at an unflagged point")
            : new(
                subject,
                "freezing",
                Verdict.Reported,
                $"largest jump {NumberText.Brief(worst.Error, 2)} {worst.Place}"
            );
    }

    private static Finding Unstable(string subject, Probe[] probes)
    {
        var points = probes
            .SelectMany(probe =>
                probe
                    .Evaluate(Grid)[(int)Formula.Flags]
                    .Select((flags, i) => (Probe: probe, Flags: (Validity)flags, Point: Grid[i]))
            )
            .Where(point => point.Flags.HasFlag(Validity.Unstable))
            .ToList();
        if (points.Count == 0)
        {
            return new(subject, "unstable", Verdict.Pass, "nowhere");
        }

        var densest = points.MaxBy(point => point.Point);
        return new(
            subject,
            "unstable",
            Verdict.Reported,
            $"{points.Count} of {probes.Length * Grid.Length} points, {points.Count(point => point.Flags == Validity.Unstable)} with no other flag; "
                + $"the densest at {Wording.Point(densest.Point.Rho, densest.Point.T)}, {densest.Probe.Name}"
        );
    }
}
