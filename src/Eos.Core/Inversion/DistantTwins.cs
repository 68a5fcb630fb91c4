using Eos.Models;

namespace Eos.Inversion;

/// <summary>
/// A light species in a crystal of heavy ones is far outside the fits, and can give that crystal the energy or entropy
/// of a liquid many times as hot. Such a mixture can also melt again on cooling. So where a search in temperature has
/// failed, or has found a solid that is near no guess, this searches one phase alone.
/// </summary>
/// <param name="line">A line that is followed in temperature.</param>
/// <param name="rule">A rule that has both phases.</param>
/// <param name="sampler">Knows the points' compositions.</param>
internal sealed class DistantTwins(Line line, PhaseRule rule, Sampler sampler)
{
    // From this ratio of charges, the lighter species has less than half the Γ of the heavier. C/O is below it.
    private const double WideChargeRatio = 1.5;

    // A solution within this of the guess, in ln T, is the one that the caller meant.
    private const double NearGuess = 0.1;

    /// <summary>Whether any point of these species could need it along this line.</summary>
    public static bool Concern(Line line, PhaseRule rule, Species[] species) =>
        rule.CanFreezeAndMelt
        && !line.IsAlongDensity
        && species.Max(ion => ion.Z) / species.Min(ion => ion.Z) >= WideChargeRatio;

    /// <summary>Of two solutions, leaves the likelier in the point's row, and flags it.</summary>
    public void Settle(Validity[] outcomes)
    {
        Settle(Phase.Liquid, outcomes);
        Settle(Phase.Solid, outcomes);
    }

    private void Settle(Phase phase, Validity[] outcomes)
    {
        List<LinePosition>? starts = null;
        for (int point = 0; point < outcomes.Length; point++)
        {
            if (MayHaveTwin(phase, point, outcomes[point]) && sampler.ChargeRatio(point) >= WideChargeRatio)
            {
                starts ??= [];
                starts.Add(new(point, StartOf(phase, point)));
            }
        }

        if (starts is not null)
        {
            Search(phase, starts, outcomes);
        }
    }

    private bool MayHaveTwin(Phase phase, int point, Validity outcome)
    {
        if (outcome == Validity.NoSolution)
        {
            return true;
        }

        // A liquid that has been found is never given up for a solid.
        StateRow row = line.Rows[point];
        if (phase == Phase.Solid || row.Is(Phase.Liquid))
        {
            return false;
        }

        double guess = line.Guesses[point];
        if (double.IsNaN(guess))
        {
            return true;
        }

        // Γ falls as 1/T.
        double gammaAtGuess = row.Gamma * row.T / Math.Exp(guess);
        return gammaAtGuess < rule.SolidFrom && line.DistanceFromGuess(point, row) > NearGuess;
    }

    /// <summary>The guess, or else the ln T at which the rule is sure of this phase.</summary>
    private double StartOf(Phase phase, int point)
    {
        StateRow row = line.Rows[point];
        double gamma = phase == Phase.Liquid ? rule.LiquidBelow : rule.SolidFrom;
        double guess = line.Guesses[point];
        return double.IsNaN(guess) ? Math.Log(row.T * row.Gamma / gamma) : guess;
    }

    private void Search(Phase phase, List<LinePosition> starts, Validity[] outcomes)
    {
        foreach ((int point, double[] earlier) in line.Search.InPhase(phase, [.. starts]))
        {
            var first = new StateRow(earlier);
            if (!line.IsStable(line.Rows[point]))
            {
                line.Rows.Restore(point, earlier);
            }
            else if (outcomes[point] == Validity.NoSolution || !line.IsStable(first))
            {
                outcomes[point] = Validity.None;
            }
            else if (IsLikelier(point, liquid: line.Rows[point], first))
            {
                outcomes[point] = Validity.SeveralSolutions;
            }
            else
            {
                line.Rows.Restore(point, earlier);
                outcomes[point] |= Validity.SeveralSolutions;
            }
        }
    }

    /// <summary>
    /// The state nearer the guess at T wins; their densities are too alike to tell by. With no guess the liquid wins
    /// only where the rule is sure of it, since a colder one may be a crystal that the fits have melted again.
    /// </summary>
    private bool IsLikelier(int point, StateRow liquid, StateRow solid) =>
        double.IsNaN(line.Guesses[point])
            ? liquid.Gamma < rule.LiquidBelow
            : line.DistanceFromGuess(point, liquid) < line.DistanceFromGuess(point, solid);
}
