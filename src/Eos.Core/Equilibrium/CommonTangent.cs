using Eos.Models;

namespace Eos.Equilibrium;

/// <summary>
/// Liquidus and solidus of a binary, by the common tangent to f(x) at equal electron density. On cooling, the liquid's
/// tangent first touches the solid's curve somewhere; searching every x for that touch finds the stable solid, also
/// beside an azeotrope or a eutectic.
/// </summary>
internal sealed class CommonTangent(EquationOfState eos)
{
    private const int ScanTemperatures = 97;

    // The gap's own rounding allows no more digits in the temperature.
    private const double TemperatureTolerance = 1e-10;

    // A larger gap at the boundary, in kT, is a jump: a solid that enters the window already favoured.
    private const double LargestTouchingGap = 1e-5;

    private readonly PhaseDifference _phases = new(eos);
    private readonly MeltingSearch _melting = new(eos);
    private readonly BinaryMixture _mixture = new(eos.Species[0], eos.Species[1]);

    /// <summary>Null where no solid takes over inside the window.</summary>
    public Coexistence? At(double rho, double liquidFraction)
    {
        double[] liquid = _mixture.MassFractions(1 - liquidFraction, liquidFraction);
        if (liquidFraction is 0 or 1)
        {
            MeltingPoint? pure = _melting.At(rho, liquid);
            return pure is null ? null : new(liquidFraction, pure.Temperature, pure.Gamma, pure.Flags);
        }

        PhaseRule window = eos.Model.Phase;
        double electrons = rho / _mixture.MassPerElectron(liquidFraction);
        double gammaTimesT = Cooling.GammaTimesT(eos, rho, liquid);
        double liquidCoupling = _mixture.Coupling(liquidFraction);
        (double Gap, double X) ClosestSolid(double t)
        {
            double leastCoupling = window.MinGamma * t / gammaTimesT * liquidCoupling;
            return new TangentGap(_phases, _mixture, electrons, t, liquidFraction, leastCoupling).Least();
        }

        // A solid rich in the higher charge can form while the liquid's own Γ is still below the window.
        double highestCoupling = Math.Max(_mixture.Coupling(0), _mixture.Coupling(1));
        double hottest = gammaTimesT / window.MinGamma * highestCoupling / liquidCoupling;
        double? lastLiquid = null;
        foreach (double t in Cooling.Between(hottest, gammaTimesT / window.MaxGamma, ScanTemperatures))
        {
            double gap = ClosestSolid(t).Gap;
            if (gap < 0 && lastLiquid is double warmer)
            {
                double freezing = Roots.Boundary(warmer, t, trial => ClosestSolid(trial).Gap < 0, TemperatureTolerance);
                (gap, double x) = ClosestSolid(freezing);
                if (Math.Abs(gap) < LargestTouchingGap)
                {
                    double solidDensity = electrons * _mixture.MassPerElectron(x);
                    Validity flags = _phases.FlagsOfBoth(solidDensity, freezing, _mixture.MassFractions(1 - x, x));
                    return new(x, freezing, gammaTimesT / freezing, flags);
                }
            }

            lastLiquid = gap >= 0 ? t : null;
        }

        return null;
    }
}
