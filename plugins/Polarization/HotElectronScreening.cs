namespace Eos.Plugins.Polarization;

/// <summary>
/// The crystal's fit assumes degenerate electrons. This moves it toward the liquid's by the weight tanh³(3θγ_r), as
/// Skye does (Jermyn et al. 2021; docs/physics.md#polarization-crystal).
/// </summary>
internal readonly struct HotElectronScreening<TQ>(CrystalScreening<TQ> crystal, LiquidScreening liquid) : IIonFormula
    where TQ : struct, IQuantumFactor
{
    public T FreeEnergy<T>(in Ion<T> ion)
        where T : unmanaged, IReal<T>
    {
        T tanh = T.Tanh(3 * ion.Electrons.Theta * ion.Electrons.LorentzFactor);
        T weight = tanh * tanh * tanh;
        return (1 - weight) * crystal.FreeEnergy(ion) + weight * liquid.FreeEnergy(ion);
    }
}
