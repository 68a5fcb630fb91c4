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
        where T : unmanaged, IReal<T>
    {
        PartialsOf(gas, e, out Partials<T> partials);
        return T.Chain(e.Volume, e.KT, partials);
    }

    /// <summary>
    /// Its derivatives in X = 1/nₑ and Y = kT. Only their values are read, so Scale serves for the products.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void PartialsOf<T>(ReadOnlySpan<T> gas, in Electrons<T> e, out Partials<T> partials)
        where T : unmanaged, IReal<T>
    {
        T density = 1 / e.Volume;
        T pressureScale = T.Scale(e.KT, density);
        partials.Value = T.Scale(gas[(int)Slot.F], e.KT);
        partials.X = T.Scale(gas[(int)Slot.P], -pressureScale);
        partials.Y = -gas[(int)Slot.S];
        partials.XX = T.Scale(gas[(int)Slot.PRho], T.Scale(pressureScale, density));
        partials.XY = T.Scale(gas[(int)Slot.PT], -density);
        partials.YY = T.Scale(gas[(int)Slot.Cv], -1 / e.KT);
    }
}
