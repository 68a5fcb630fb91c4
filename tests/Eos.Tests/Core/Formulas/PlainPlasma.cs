using static Eos.PhysicalConstants;

namespace Eos.Tests.Core.Formulas;

/// <summary>The variables of a formula in plain doubles, from their definitions in docs/physics.md.</summary>
internal sealed record PlainPlasma(IReadOnlyList<Species> Species, double[] MassFractions, double Rho, double T)
{
    public double Mean(Func<int, double> ofSpecies)
    {
        double[] moles = [.. Species.Select((species, j) => MassFractions[j] / species.A)];
        return moles.Select((share, j) => share * ofSpecies(j)).Sum() / moles.Sum();
    }

    public double Variable(string name, int j)
    {
        double z = Species[j].Z;
        double a = Species[j].A;
        double electronDensity =
            Rho / AtomicMassUnit * Species.Select((each, k) => MassFractions[k] * each.Z / each.A).Sum();
        double radius = Math.Cbrt(3 / (4 * Math.PI * electronDensity));
        double chargeSquared = FineStructure * ReducedPlanck * SpeedOfLight;
        double kT = Boltzmann * T;
        double xr = ReducedPlanck * Math.Cbrt(3 * Math.PI * Math.PI * electronDensity) / (ElectronMass * SpeedOfLight);
        double tau = kT / (ElectronMass * SpeedOfLight * SpeedOfLight);
        return name switch
        {
            "Z" => z,
            "A" => a,
            "Gamma" => chargeSquared / (radius * kT) * Math.Pow(z, 5.0 / 3),
            "eta" => ReducedPlanck
                / kT
                * Math.Sqrt(4 * Math.PI * chargeSquared * electronDensity * z / (a * AtomicMassUnit)),
            "Gamma_e" => chargeSquared / (radius * kT),
            "r_s" => radius * ElectronMass * chargeSquared / (ReducedPlanck * ReducedPlanck),
            "x_r" => xr,
            "gamma_r" => Math.Sqrt(1 + xr * xr),
            "theta" => 2 * tau / (xr * xr),
            "tau" => tau,
            _ => throw new ArgumentOutOfRangeException(nameof(name)),
        };
    }
}
