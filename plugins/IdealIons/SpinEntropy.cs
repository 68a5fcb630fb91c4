namespace Eos.Plugins.IdealIons;

/// <summary>What is left of <see cref="MixingEntropy"/> in a pure plasma, under either rule: f = −ln M.</summary>
internal sealed class SpinEntropy(Species species) : IFreeEnergyTerm
{
    private readonly double _f = -Math.Log(species.SpinMultiplicity);

    public T FreeEnergy<T>(in Plasma<T> plasma)
        where T : unmanaged, IReal<T> => _f * plasma.KT;
}
