using Eos.Common.Text;
using Eos.Models;
using static Eos.PhysicalConstants;

namespace Eos.Checks;

/// <summary>
/// Looks for a term that dwarfs the rest, as one does that returns F/NkT where erg are meant. It is only reported,
/// since a term may hold a large constant on purpose, such as a rest energy.
/// </summary>
internal static class SizeCheck
{
    public const string Name = "size";

    // No standard term is above 1.
    private const double LargestRatio = 30;

    // The ideal gas's free energy, in kT per particle, is about this at most.
    private const double ThermalSize = 20;

    // The means over equal numbers of carbon and oxygen.
    private const double MeanZ = 7;
    private const double MeanA = 14;
    private static readonly double[] MassFractions = [3.0 / 7, 4.0 / 7];

    // Ordinary states of a white dwarf, in each phase.
    private static readonly (double Rho, double T)[] LiquidStates = [(1e2, 1e6), (1e4, 1e7), (1e6, 1e7)];
    private static readonly (double Rho, double T)[] SolidStates = [(1e4, 3e5), (1e6, 1e6)];

    public static Finding Run(Model model, ModelTerm term)
    {
        EquationOfState eos = model.Only(term).Bind("c12", "o16");
        var ratios =
            from point in term.Description.Phase == TermPhase.Solid ? SolidStates : LiquidStates
            let state = eos.At(point.Rho, point.T, MassFractions)
            let kT = Boltzmann * point.T
            let f = state.FreeEnergy * MeanA * AtomicMassUnit / kT
            let fermi = ElectronRestEnergy * (Math.Sqrt(1 + state.Xr * state.Xr) - 1) / kT
            let others = (MeanZ + 1) * ThermalSize + MeanZ * fermi + state.Coupling
            select (Ratio: Math.Abs(f) / others, F: f, Place: Wording.Point(point.Rho, point.T));
        var largest = ratios.MaxBy(each => each.Ratio);
        string detail = $"f = {NumberText.Brief(largest.F, 2)} at {largest.Place}, C/O";
        if (largest.Ratio <= LargestRatio)
        {
            return new(term.Id, Name, Verdict.Pass, detail);
        }

        string ratio = NumberText.Brief(largest.Ratio, 2);
        return new(
            term.Id,
            Name,
            Verdict.Reported,
            $"{detail}: {ratio} times the plasma's thermal, Fermi and Coulomb energy. "
                + "A term returns erg per ion; is a factor kT missing?"
        );
    }
}
