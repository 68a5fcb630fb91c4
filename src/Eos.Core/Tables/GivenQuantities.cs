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
        quantity.Undifferentiated.Formula switch
        {
            Formula.MeanA or Formula.MeanZ or Formula.ElectronFraction => true,
            Formula.Phase or Formula.SolidFraction => false,
            _ when given == Given.RhoT => quantity.Undifferentiated.Origin == Origin.Point,
            _ => given.Columns().Contains(quantity.Name),
        };
}
