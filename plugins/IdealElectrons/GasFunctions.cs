namespace Eos.Plugins.IdealElectrons;

/// <summary>The reduced functions per electron of a gas that is no closed formula, in the order <see cref="Slot"/> gives.</summary>
internal static class GasFunctions
{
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

    /// <summary>The free energy per electron that has these derivatives.</summary>
    public static T FreeEnergy<T>(ReadOnlySpan<T> gas, in Electrons<T> e)
        where T : unmanaged, IReal<T>
    {
        T density = 1 / e.Volume;
        return T.Chain(
            e.Volume,
            e.KT,
            new()
            {
                Value = gas[(int)Slot.F] * e.KT,
                X = -gas[(int)Slot.P] * e.KT * density,
                Y = -gas[(int)Slot.S],
                XX = gas[(int)Slot.PRho] * e.KT * density * density,
                XY = -gas[(int)Slot.PT] * density,
                YY = -gas[(int)Slot.Cv] / e.KT,
            }
        );
    }
}
