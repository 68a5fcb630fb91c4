namespace Eos.Plugins.IdealElectrons;

/// <summary>A gas's χ = μ/kT and its reduced functions per particle.</summary>
internal readonly record struct Gas(double Chi, double P, double S, double Cv, double PT, double PRho);

/// <summary>Electrons and positrons in equilibrium: two Fermi gases with χ₋ + χ₊ = −2/τ and a given net density.</summary>
internal static class PairGas
{
    /// <summary>Below this τ positrons are negligible at every accepted density.</summary>
    public const double MinTau = 0.015;

    private const double LogNegligibleShare = -42;

    /// <summary>The functions per net electron, or null where positrons would not change a digit.</summary>
    public static Gas? Solve(double logX, double logTau)
    {
        // A non-degenerate gas bounds ln(n₊/n) from above, and from there Newton's steps on this convex equation only descend.
        double overTau = Math.Exp(-logTau),
            classicalChi = OneGas(TileLayout.MinLogX, logTau).Chi + 3 * (logX - TileLayout.MinLogX);
        double logShare = -classicalChi + Math.Min(-2 * overTau - OneGas(logX, logTau).Chi, -overTau);
        if (logShare < LogNegligibleShare)
        {
            return null;
        }

        for (int iteration = 0; iteration < 50; iteration++)
        {
            double share = Math.Exp(logShare);
            Gas minus = OneGas(logX + Math.Log(1 + share) / 3, logTau),
                plus = OneGas(logX + logShare / 3, logTau);
            double step = (minus.Chi + plus.Chi + 2 * overTau) / (minus.PRho * share / (1 + share) + plus.PRho);
            if (step < 1e-12)
            {
                return Together(minus, plus, share);
            }

            logShare -= step;
        }

        throw new ArithmeticException("The positron density did not converge.");
    }

    private static Gas Together(Gas minus, Gas plus, double share)
    {
        // Each gas's ∂n/∂χ, and −∂μ/∂T at fixed n. In these terms nothing large is subtracted.
        double softMinus = (1 + share) / minus.PRho,
            softPlus = share / plus.PRho,
            soft = softMinus + softPlus;
        double heatMinus = minus.S - minus.PT,
            heatPlus = plus.S - plus.PT;
        double entropy = (1 + share) * minus.S + share * plus.S;
        return new(
            Chi: minus.Chi,
            P: (1 + share) * minus.P + share * plus.P,
            S: entropy,
            Cv: (1 + share) * minus.Cv
                + share * plus.Cv
                + softMinus * softPlus / soft * (heatMinus + heatPlus) * (heatMinus + heatPlus),
            PT: entropy - (softMinus * heatMinus - softPlus * heatPlus) / soft,
            PRho: 1 / soft
        );
    }

    private static Gas OneGas(double logX, double logTau)
    {
        // Beyond the thin edge of the tiles the gas is classical: f grows as ln n and nothing else changes.
        double tiledLogX = Math.Max(logX, TileLayout.MinLogX);
        Partials<double> g = Tiles.ThermalPart(tiledLogX, logTau);
        double f = g.Value + 3 * (logX - tiledLogX),
            p = g.X / 3;
        double x = Math.Exp(logX),
            gamma = Math.Sqrt(1 + x * x),
            overTau = Math.Exp(-logTau),
            fermi = x * x / (1 + gamma);
        return new(
            Chi: f + p + fermi * overTau,
            P: p + (fermi - GroundState.Energy(x)) * overTau,
            S: -f - g.Y,
            Cv: -g.Y - g.YY,
            PT: p + g.XY / 3,
            PRho: p + g.XX / 9 + x * x / (3 * gamma) * overTau
        );
    }
}
