namespace Eos.Sensitivities;

/// <summary>How a state that was found by inversion moves with a coefficient, so as to keep its given pair.</summary>
internal readonly record struct StateResponse(Estimate LogRho, Estimate LogT)
{
    /// <summary>What <see cref="Of"/> reads of the state.</summary>
    public static readonly string[] Columns = ["rho", "T", "P", "cv", "chi_T", "chi_rho"];

    /// <param name="given">The pair that is held.</param>
    /// <param name="valueOf">One of <see cref="Columns"/> at the state.</param>
    /// <param name="slopeOf">A given quantity's derivative by the coefficient, at constant ρ and T.</param>
    public static StateResponse Of(Given given, Func<string, double> valueOf, Func<string, Estimate> slopeOf)
    {
        // The exact derivatives by ln ρ and ln T. That of S by ρ is a Maxwell relation.
        double pressureByRho = valueOf("chi_rho") * valueOf("P");
        double pressureByT = valueOf("chi_T") * valueOf("P");
        double entropyByRho = -pressureByT / (valueOf("rho") * valueOf("T"));
        double entropyByT = valueOf("cv");
        double energyByT = valueOf("cv") * valueOf("T");
        double enthalpyByRho = (pressureByRho - pressureByT) / valueOf("rho");
        double enthalpyByT = energyByT + pressureByT / valueOf("rho");
        return given switch
        {
            Given.RhoT => default,
            Given.RhoU => new(LogRho: default, LogT: slopeOf("U") / -energyByT),
            Given.RhoP => new(LogRho: default, LogT: slopeOf("P") / -pressureByT),
            Given.RhoS => new(LogRho: default, LogT: slopeOf("S") / -entropyByT),
            Given.PT => new(LogRho: slopeOf("P") / -pressureByRho, LogT: default),
            Given.PS => WithPressure("S", entropyByRho, entropyByT),
            Given.RhoH => new(LogRho: default, LogT: slopeOf("H") / -enthalpyByT),
            Given.PH => WithPressure("H", enthalpyByRho, enthalpyByT),
            Given.TH => new(LogRho: slopeOf("H") / -enthalpyByRho, LogT: default),
            _ => throw new ArgumentOutOfRangeException(nameof(given), given, "The pair has no rule for its shift."),
        };

        // Two linear equations, by Cramer's rule.
        StateResponse WithPressure(string other, double otherByRho, double otherByT)
        {
            double determinant = pressureByRho * otherByT - pressureByT * otherByRho;
            return new(
                LogRho: (slopeOf(other) * pressureByT - slopeOf("P") * otherByT) / determinant,
                LogT: (slopeOf("P") * otherByRho - slopeOf(other) * pressureByRho) / determinant
            );
        }
    }
}
