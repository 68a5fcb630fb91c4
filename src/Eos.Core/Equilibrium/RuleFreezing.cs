using Eos.Models;

namespace Eos.Equilibrium;

/// <summary>Where a model's own phase rule freezes, which is what its tables show.</summary>
internal static class RuleFreezing
{
    private const int ScanPoints = 256;

    // The scan starts and ends this factor outside the rule's values of Γ, so that a change at their very edge is seen.
    private const double Margin = 1.01;

    /// <summary>The highest temperature at which the rule gives a solid; null if it gives one phase throughout.</summary>
    public static double? Temperature(EquationOfState eos, double rho, double[] fractions)
    {
        PhaseRule rule = eos.Model.Phase;
        double gammaTimesT = eos.At(rho, 1e6, fractions).Coupling * 1e6;
        double hottest = Math.Min(gammaTimesT / Math.Min(rule.Gamma, rule.MinGamma) * Margin, Limits.MaxTemperature);
        double coldest = Math.Max(gammaTimesT / Math.Max(rule.Gamma, rule.MaxGamma) / Margin, Limits.MinTemperature);
        if (coldest >= hottest)
        {
            return null;
        }

        Selection phase = eos.Select("phase");
        double[] Phases(double[] temperatures)
        {
            double[] phases = new double[temperatures.Length];
            eos.Evaluate(phase, [.. temperatures.Select(_ => rho)], temperatures, fractions, phases);
            return phases;
        }

        double[] cooling =
        [
            .. Enumerable
                .Range(0, ScanPoints)
                .Select(i =>
                    Math.Clamp(hottest * Math.Pow(coldest / hottest, i / (ScanPoints - 1.0)), coldest, hottest)
                ),
        ];
        int frozen = Array.IndexOf(Phases(cooling), (int)Phase.Solid);
        if (frozen <= 0)
        {
            return null;
        }

        return Roots.Boundary(cooling[frozen - 1], cooling[frozen], t => Phases([t])[0] == (int)Phase.Solid);
    }
}
