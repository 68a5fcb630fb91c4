using System.Runtime.CompilerServices;

namespace Eos.Plugins.IdealElectrons;

/// <summary>Turns the reduced functions of a gas that is no closed formula into a free energy.</summary>
internal static class GasFunctions
{
    /// <summary>The places of f, p, s, cv, p_t and p_rho, per electron (docs/physics.md#variables).</summary>
    public enum Slot
    {
        F,
        P,
        S,
        Cv,
        PT,
        PRho,
        Count,
    }

    /// <summary>The free energy per electron that has these reduced functions.</summary>
    public static T FreeEnergy<T>(ReadOnlySpan<T> gas, in Electrons<T> e)
        where T : unmanaged, IReal<T> => T.Chain(e.Volume, e.KT, PartialsOf(gas, e));

    /// <summary>Its derivatives in X = 1/nₑ and Y = kT.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Partials<T> PartialsOf<T>(ReadOnlySpan<T> gas, in Electrons<T> e)
        where T : unmanaged, IReal<T>
    {
        T density = 1 / e.Volume;
        return new()
        {
            Value = gas[(int)Slot.F] * e.KT,
            X = -gas[(int)Slot.P] * e.KT * density,
            Y = -gas[(int)Slot.S],
            XX = gas[(int)Slot.PRho] * e.KT * density * density,
            XY = -gas[(int)Slot.PT] * density,
            YY = -gas[(int)Slot.Cv] / e.KT,
        };
    }
}
