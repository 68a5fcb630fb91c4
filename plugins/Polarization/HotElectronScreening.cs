namespace Eos.Plugins.Polarization;

/// <summary>The crystal's fit assumes degenerate electrons; this moves it toward the liquid's by the weight tanh³(3θγ_r).</summary>
internal readonly struct HotElectronScreening<TQ>(CrystalScreening<TQ> crystal, LiquidScreening liquid) : IIonFormula
    where TQ : struct, IQuantumFactor
{
    public T FreeEnergy<T>(in Ion<T> ion)
        where T : unmanaged, IReal<T>
    {
        T tanh = T.Tanh(3 * ion.Electrons.Theta * ion.Electrons.LorentzFactor),
            weight = tanh * tanh * tanh;
        return (1 - weight) * crystal.FreeEnergy(ion) + weight * liquid.FreeEnergy(ion);
    }
}
