using Eos.Evaluation;
using Eos.Models;
using static Eos.PhysicalConstants;

namespace Eos.Checks;

/// <summary>The checks on how a term depends on the mixture.</summary>
internal static class CompositionChecks
{
    // The better of two steps counts: the long one is less noisy, the short one less likely to cross a jump.
    private const double LongStep = 1e-3;
    private const double ShortStep = 1e-5;

    // A slope may vanish while F carries its rounding. So errors also count against these shares of |F| + |U|, and
    // of kT per ion.
    private const double EnergyShare = 1e-2;
    private const double ThermalShare = 1e-4;

    private static readonly Species Carbon = Nuclides.Parse("c12");
    private static readonly Species Oxygen = Nuclides.Parse("o16");
    private static readonly Species Iron = Nuclides.Parse("fe56");
    private static readonly Species[] Mixture = [Carbon, Oxygen, Iron];
    private static readonly double[] Fractions = [0.3, 0.5, 0.2];
    private static readonly (double Rho, double T)[] Grid = Probe.Grid(
        densities: 21,
        temperatures: 11,
        Probe.OddMargin
    );
    private static readonly NoiseLevel RelistingNoise = new(ShareOfLargest: 1e-3, Floor: 1e-3);

    /// <summary>
    /// ∂F/∂X against finite differences. A term fails if it takes a fraction's value and drops its derivative.
    /// </summary>
    public static Worst Slopes(Model model, ModelTerm term)
    {
        Model alone = model.Only(term);
        var worst = new Worst();
        foreach ((int j, Species species) in Mixture.Index())
        {
            string column = $"dF_dX.{species.Name}";
            var probe = new Probe(alone, Mixture, Fractions, column, "F", "U");
            ProbeValues values = probe.Evaluate(Grid);
            double[] slopes = values[Formula.DFdX];
            double[] freeEnergies = values[Formula.F];
            double[] energies = values[Formula.U];
            double[] byLongStep = SlopeByDifferences(alone, j, LongStep);
            double[] byShortStep = SlopeByDifferences(alone, j, ShortStep);
            for (int i = 0; i < Grid.Length; i++)
            {
                double error = Math.Min(Math.Abs(byLongStep[i] - slopes[i]), Math.Abs(byShortStep[i] - slopes[i]));
                double energy = Math.Abs(freeEnergies[i]) + Math.Abs(energies[i]);
                double thermal = Boltzmann * Grid[i].T / (Oxygen.A * AtomicMassUnit);
                double scale = Math.Abs(slopes[i]) + EnergyShare * energy + ThermalShare * thermal;
                worst.Offer(error / scale, column, probe, Grid[i]);
            }
        }

        return worst;
    }

    /// <summary>
    /// The same matter, listed in another order, with one species split in two and with one that is absent.
    /// </summary>
    public static Worst Relisting(Model model, ModelTerm term)
    {
        Model alone = model.Only(term);
        var probe = new Probe(alone, Mixture, Fractions, Probe.FunctionsOf(term));
        ProbeValues expected = probe.Evaluate(Grid);
        ProbeValues found = Relisted(alone, probe.Columns).Evaluate(Grid);
        var worst = new Worst();
        worst.OfferDifferences(expected, found, RelistingNoise, probe, Grid);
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
        ProbeValues At(int steps)
        {
            double[] moved = [.. Fractions.Select((x, k) => x + steps * step * ((k == species ? 1 : 0) - x))];
            return new Probe(alone, Mixture, moved, "F").Evaluate(Grid);
        }

        return ProbeValues.FivePointSlopes(At, step)[Formula.F];
    }
}
