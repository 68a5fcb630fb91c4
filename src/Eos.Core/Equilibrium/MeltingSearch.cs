using Eos.Models;

namespace Eos.Equilibrium;

/// <summary>Finds where the two phases' free energies are equal, at fixed density and composition.</summary>
internal sealed class MeltingSearch(EquationOfState eos)
{
    // Steps of 0.7% over the usual window of Γ, so that two crossings are not stepped over together.
    private const int ScanPoints = 256;

    private readonly PhaseDifference _phases = new(eos);

    /// <summary>The crossing of lowest Γ inside the model's window at which the solid takes over; or null.</summary>
    public MeltingPoint? At(double rho, double[] fractions)
    {
        PhaseRule window = eos.Model.Phase;
        double gammaTimesT = Cooling.GammaTimesT(eos, rho, fractions);
        double[] temperatures = Cooling.Between(
            gammaTimesT / window.MinGamma,
            gammaTimesT / window.MaxGamma,
            ScanPoints
        );
        double[] excess = _phases.SolidMinusLiquid("f", rho, temperatures, fractions);
        for (int i = 1; i < temperatures.Length; i++)
        {
            if (excess[i - 1] >= 0 && excess[i] < 0)
            {
                return Crossing(rho, fractions, temperatures[i - 1], temperatures[i]);
            }
        }

        return null;
    }

    private MeltingPoint Crossing(double rho, double[] fractions, double liquidAt, double solidAt)
    {
        double SolidMinusLiquid(string function, double t) =>
            _phases.SolidMinusLiquid(function, rho, [t], fractions)[0];

        double temperature = Roots.Boundary(liquidAt, solidAt, t => SolidMinusLiquid("f", t) < 0);
        double latentHeat = -SolidMinusLiquid("u", temperature);
        EosState state = eos.At(rho, temperature, fractions);
        return new(
            temperature,
            state.Coupling,
            state.TpOverT,
            latentHeat,
            _phases.FlagsOfBoth(rho, temperature, fractions)
        );
    }
}
