using Eos.Evaluation;
using Eos.Models;

namespace Eos.Checks;

/// <summary>The checks on how a term depends on the mixture.</summary>
internal static class CompositionChecks
{
    private static readonly Species Carbon = Nuclides.Parse("c12");
    private static readonly Species Oxygen = Nuclides.Parse("o16");
    private static readonly Species Iron = Nuclides.Parse("fe56");
    private static readonly Species[] Mixture = [Carbon, Oxygen, Iron];
    private static readonly double[] Fractions = [0.3, 0.5, 0.2];
    private static readonly (double Rho, double T)[] Grid = Probe.Grid(21, 11, margin: 0.0137);

    /// <summary>∂F/∂X against finite differences. A term fails if it takes a fraction's value and drops its derivative.</summary>
    public static Worst Slopes(Model model, ModelTerm term)
    {
        Model alone = model.Only(term);
        var worst = new Worst();
        foreach ((int j, Species species) in Mixture.Index())
        {
            var probe = new Probe(alone, Mixture, Fractions, $"dF_dX.{species.Name}", "F", "U");
            double[][] values = probe.Evaluate(Grid);

            // The better of two steps counts: the long one is less noisy, the short one less likely to cross a jump.
            double[] longStep = SlopeByDifferences(alone, j, step: 1e-3);
            double[] shortStep = SlopeByDifferences(alone, j, step: 1e-5);
            foreach ((int i, (double rho, double temperature)) in Grid.Index())
            {
                double slope = values[0][i];
                double error = Math.Min(Math.Abs(longStep[i] - slope), Math.Abs(shortStep[i] - slope));
                double thermal =
                    PhysicalConstants.Boltzmann * temperature / (Oxygen.A * PhysicalConstants.AtomicMassUnit);
                double scale =
                    Math.Abs(slope) + 1e-2 * (Math.Abs(values[1][i]) + Math.Abs(values[2][i])) + 1e-4 * thermal;
                worst.Offer(error / scale, probe.Columns[0], probe, rho, temperature);
            }
        }

        return worst;
    }

    /// <summary>The same matter, listed in another order, with one species split in two and with one that is absent.</summary>
    public static Worst Relisting(Model model, ModelTerm term)
    {
        Model alone = model.Only(term);
        var probe = new Probe(alone, Mixture, Fractions, Probe.FunctionsOf(term));
        double[][] expected = probe.Evaluate(Grid);
        double[][] found = Relisted(alone, probe.Columns).Evaluate(Grid);
        var worst = new Worst();
        foreach ((int function, (string name, _)) in Quantities.Reduced.Index())
        {
            foreach ((int i, (double rho, double temperature)) in Grid.Index())
            {
                double error = Math.Abs(found[function][i] - expected[function][i]);
                worst.Offer(error / TermChecks.Scale(expected, function, i, 1e-3, 1e-3), name, probe, rho, temperature);
            }
        }

        return worst;
    }

    private static Probe Relisted(Model alone, string[] columns)
    {
        Species[] reordered = [Nuclides.Parse("he4"), Iron, Oxygen, Carbon];
        try
        {
            return new(alone, [.. reordered, Oxygen with { Name = "o16-again" }], [0, 0.2, 0.125, 0.3, 0.375], columns);
        }
        catch (EosException)
        {
            // A term may look its data up by name, and then rightly refuses one that it does not know.
            return new(alone, reordered, [0, 0.2, 0.5, 0.3], columns);
        }
    }

    /// <summary>By the five-point rule, along X → X + ε(eⱼ − X).</summary>
    private static double[] SlopeByDifferences(Model alone, int species, double step)
    {
        double[] At(int steps)
        {
            double[] moved = [.. Fractions.Select((x, k) => x + steps * step * ((k == species ? 1 : 0) - x))];
            return new Probe(alone, Mixture, moved, "F").Evaluate(Grid)[0];
        }

        return Probe.FivePointSlope(At(-2), At(-1), At(1), At(2), step);
    }
}
