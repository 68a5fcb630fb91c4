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
        T weight = T.Apply(default(TanhCubed), T.TimesCold(ion.Electrons.Theta, 3 * ion.Electrons.LorentzFactor));
        return (1 - weight) * crystal.FreeEnergy(ion) + weight * liquid.FreeEnergy(ion);
    }

    private readonly struct TanhCubed : IFunction
    {
        public T Of<T>(in T x)
            where T : unmanaged, IReal<T>
        {
            T tanh = T.Tanh(x);
            return tanh * tanh * tanh;
        }
    }
}
