using static Eos.PhysicalConstants;

namespace Eos.Plugins.Radiation;

/// <summary>The Stefan–Boltzmann law (docs/physics.md#radiation): F/V = −(π²/45)(kT)⁴/(ħc)³.</summary>
internal sealed class BlackBody : IFreeEnergyTerm
{
    private const double HbarC = ReducedPlanck * SpeedOfLight;

    public T FreeEnergy<T>(in Plasma<T> plasma)
        where T : unmanaged, IReal<T>
    {
        T kT2 = plasma.KT * plasma.KT;
        return -Math.PI * Math.PI / (45 * HbarC * HbarC * HbarC) * kT2 * kT2 * plasma.Volume;
    }
}
