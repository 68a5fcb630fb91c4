using Eos.Numbers;

namespace Eos.Evaluation;

/// <summary>The formulas of the reduced functions.</summary>
internal static class ReducedFunctions
{
    /// <summary>The function times kT, from a free energy per ion.</summary>
    public static TNumber Of<TNumber>(this ReducedFunction function, in Derivatives<TNumber> f)
        where TNumber : unmanaged, IReal<TNumber> =>
        function switch
        {
            ReducedFunction.FreeEnergy => f.Value,
            ReducedFunction.Energy => f.Value - f.ByT,
            ReducedFunction.Pressure => 0 - f.ByV,
            ReducedFunction.Entropy => 0 - f.ByT,
            ReducedFunction.HeatCapacity => 0 - f.ByTT,
            ReducedFunction.PressureByT => 0 - f.ByVT,
            ReducedFunction.PressureByRho => f.ByVV,
            _ => throw new ArgumentOutOfRangeException(nameof(function)),
        };
}
