using Eos.Models;

namespace Eos.Equilibrium;

/// <summary>Where a model's own phase rule freezes, which is what its tables show.</summary>
internal static class RuleFreezing
{
    private const int ScanPoints = 256;

    // The scan starts and ends this factor outside the rule's values of Γ, so that a change at their very edge is seen.
    private const double Margin = 1.01;

    /// <summary>
    /// The highest temperature at which the rule gives a solid; null if it gives one phase throughout.
    /// </summary>
    public static double? Temperature(EquationOfState eos, double rho, double[] fractions)
    {
        PhaseRule rule = eos.Model.Phase;
        double gammaTimesT = Cooling.GammaTimesT(eos, rho, fractions);
        double hottest = gammaTimesT / Math.Min(rule.Gamma, rule.MinGamma) * Margin;
        double coldest = gammaTimesT / Math.Max(rule.Gamma, rule.MaxGamma) / Margin;
        double[] cooling = Cooling.Between(hottest, coldest, ScanPoints);

        Selection phase = eos.Select("phase");
        double[] Phases(double[] temperatures)
        {
            double[] phases = new double[temperatures.Length];
            eos.Evaluate(phase, [.. temperatures.Select(_ => rho)], temperatures, fractions, phases);
            return phases;
        }

        int frozen = Array.IndexOf(Phases(cooling), (int)Phase.Solid);
        if (frozen <= 0)
        {
            return null;
        }

        return Roots.Boundary(cooling[frozen - 1], cooling[frozen], t => Phases([t])[0] == (int)Phase.Solid);
    }
}
