namespace Eos.Plugins.OcpLiquid;

/// <summary>
/// The first term of the Wigner–Kirkwood expansion, as in Hansen 1973 (docs/physics.md#ocp-liquid-quantum): f = η²/24.
/// </summary>
internal readonly struct WignerKirkwood : IIonFormula
{
    // kT η² = ħω_p η.
    public T FreeEnergy<T>(in Ion<T> ion)
        where T : unmanaged, IReal<T> => T.TimesCold(ion.Eta, ion.PlasmonEnergy / 24);
}
