using Eos.Evaluation;
using Eos.Inversion;

namespace Eos.Tables;

/// <summary>Tells what the points fix from what the physics does.</summary>
internal static class GivenQuantities
{
    /// <summary>
    /// Whether all models have the same values: what is given, and what follows from ρ and T if those are.
    /// </summary>
    public static bool AreFixed(Given given, Quantity quantity) =>
        given == Given.RhoT
            ? quantity.Formula is Formula.Rho or Formula.T or Formula.Gamma or Formula.Eta or Formula.Rs or Formula.Xr
            : given.Columns().Contains(quantity.Name);
}
