using Eos.Models;

namespace Eos.Equilibrium;

/// <summary>Where the liquid's and the crystal's free energies cross at one density. The latent heat is in kT per ion.</summary>
internal sealed record MeltingPoint(double Temperature, double Gamma, double Eta, double LatentHeat, Validity Flags);

/// <summary>Melting by equal free energies at fixed composition, whatever the model's phase rule.</summary>
internal sealed class MeltingSearch
{
    private const int ScanPoints = 256;

    private readonly EquationOfState _eos;
    private readonly PhaseDifference _phases;

    public MeltingSearch(EquationOfState eos) => (_eos, _phases) = (eos, new(eos));

    /// <summary>The crossing of lowest Γ inside the model's window at which the solid takes over; null where there is none.</summary>
    public MeltingPoint? At(double rho, double[] fractions)
    {
        PhaseRule window = _eos.Model.Phase;
        double gammaTimesT = _eos.At(rho, 1e6, fractions).Coupling * 1e6;
        double hottest = Math.Min(gammaTimesT / window.MinGamma, Limits.MaxTemperature),
            coldest = Math.Max(gammaTimesT / window.MaxGamma, Limits.MinTemperature);
        if (coldest >= hottest)
        {
            return null;
        }

        double[] temperatures =
        [
            .. Enumerable
                .Range(0, ScanPoints)
                .Select(i =>
                    Math.Clamp(hottest * Math.Pow(coldest / hottest, i / (ScanPoints - 1.0)), coldest, hottest)
                ),
        ];
        double[] excess = _phases.SolidMinusLiquid("f", rho, temperatures, fractions);
        int frozen = Enumerable.Range(1, ScanPoints - 1).FirstOrDefault(i => excess[i - 1] >= 0 && excess[i] < 0);
        if (frozen == 0)
        {
            return null;
        }

        double temperature = Roots.Boundary(temperatures[frozen - 1], temperatures[frozen], t =>
            _phases.SolidMinusLiquid("f", rho, [t], fractions)[0] < 0
        );
        EosState state = _eos.At(rho, temperature, fractions);
        return new(
            temperature,
            state.Coupling,
            state.TpOverT,
            -_phases.SolidMinusLiquid("u", rho, [temperature], fractions)[0],
            _phases.FlagsOfBoth(rho, temperature, fractions)
        );
    }
}
