namespace Eos.Plugins.IdealElectrons;

/// <summary>
/// Electrons and positrons in equilibrium (docs/physics.md#positrons): two Fermi gases with χ₋ + χ₊ = −2/τ and a given
/// net density n. The unknown is the positrons' share, n₊/n.
/// </summary>
internal static class PairGas
{
    /// <summary>Below this τ positrons are negligible at every accepted density.</summary>
    public const double MinTau = 0.015;

    // A share of e⁻⁴² = 6e-19 is lost in rounding.
    private const double LogNegligibleShare = -42;

    // The last step in ln(n₊/n): a hundredth of the ten digits that the tiles give.
    private const double Tolerance = 1e-12;

    // Far more than Newton's method needs here; it only keeps a fault from looping for ever.
    private const int MaxIterations = 50;

    /// <summary>The equilibrium at ln x_r and ln τ, or null where positrons would not change a digit.</summary>
    public static Solution? Solve(double logX, double logTau)
    {
        // A non-degenerate gas bounds ln(n₊/n) from above. The equation is convex, so from there Newton's steps only
        // descend.
        double overTau = Math.Exp(-logTau);
        double classicalChi = OneGas(TileLayout.MinLogX, logTau).Chi + 3 * (logX - TileLayout.MinLogX);
        double maxPositronChi = Math.Min(-2 * overTau - OneGas(logX, logTau).Chi, -overTau);
        double logShare = maxPositronChi - classicalChi;
        if (logShare < LogNegligibleShare)
        {
            return null;
        }

        for (int iteration = 0; iteration < MaxIterations; iteration++)
        {
            double share = Math.Exp(logShare);
            Gas minus = OneGas(logX + Math.Log(1 + share) / 3, logTau);
            Gas plus = OneGas(logX + logShare / 3, logTau);
            double imbalance = minus.Chi + plus.Chi + 2 * overTau;
            double slope = minus.PRho * share / (1 + share) + plus.PRho;
            double step = imbalance / slope;
            if (step < Tolerance)
            {
                return Together(minus, plus, share);
            }

            logShare -= step;
        }

        throw new ArithmeticException("The positron density did not converge.");
    }

    private static Solution Together(Gas minus, Gas plus, double share)
    {
        // Each gas's ∂n/∂χ, and −∂μ/∂T at fixed n. In these terms nothing large is subtracted.
        double softMinus = (1 + share) / minus.PRho;
        double softPlus = share / plus.PRho;
        double soft = softMinus + softPlus;
        double heatMinus = minus.S - minus.PT;
        double heatPlus = plus.S - plus.PT;

        double entropy = (1 + share) * minus.S + share * plus.S;
        double cvAtFixedNumbers = (1 + share) * minus.Cv + share * plus.Cv;
        double cvOfNewPairs = softMinus * softPlus / soft * (heatMinus + heatPlus) * (heatMinus + heatPlus);
        return new(
            Share: share,
            ElectronX: minus.X,
            PositronX: plus.X,
            Chi: minus.Chi,
            ChiByLogTau: softPlus / soft * (heatMinus + heatPlus) - heatMinus - minus.Chi,
            ThermalP: (1 + share) * minus.ThermalP + share * plus.ThermalP,
            S: entropy,
            Cv: cvAtFixedNumbers + cvOfNewPairs,
            PT: entropy - (softMinus * heatMinus - softPlus * heatPlus) / soft,
            PRho: 1 / soft
        );
    }

    private static Gas OneGas(double logX, double logTau)
    {
        // Beyond the thin edge of the tiles the gas is classical: f grows as ln n and nothing else changes.
        double tiledLogX = Math.Max(logX, TileLayout.MinLogX);
        Partials<double> thermal = Tiles.ThermalPart(tiledLogX, logTau);
        double f = thermal.Value + 3 * (logX - tiledLogX);
        double p = thermal.X / 3;

        double x = Math.Exp(logX);
        double gamma = Math.Sqrt(1 + x * x);
        double overTau = Math.Exp(-logTau);
        double fermi = x * x / (1 + gamma);
        return new(
            X: x,
            Chi: f + p + fermi * overTau,
            ThermalP: p,
            S: -f - thermal.Y,
            Cv: -thermal.Y - thermal.YY,
            PT: p + thermal.XY / 3,
            PRho: p + thermal.XX / 9 + x * x / (3 * gamma) * overTau
        );
    }

    /// <summary>
    /// n₊/n, the x_r of each gas, the electrons' χ with its slope, and the reduced functions per net electron.
    /// ThermalP leaves out the pressure of the two ground states, on which the equilibrium does not depend.
    /// </summary>
    public readonly record struct Solution(
        double Share,
        double ElectronX,
        double PositronX,
        double Chi,
        double ChiByLogTau,
        double ThermalP,
        double S,
        double Cv,
        double PT,
        double PRho
    );

    /// <summary>One gas's x_r, χ and reduced functions per particle.</summary>
    private readonly record struct Gas(
        double X,
        double Chi,
        double ThermalP,
        double S,
        double Cv,
        double PT,
        double PRho
    );
}
