namespace Eos.Plugins.OcpLiquid;

/// <summary>A quantum correction, flagged where the mixture's η is beyond its fit.</summary>
internal sealed class QuantumLiquid(IFreeEnergyTerm fit, int speciesCount, double maxEta) : IFreeEnergyTerm
{
    public TermTraits Traits => fit.Traits;

    public T FreeEnergy<T>(in Plasma<T> plasma)
        where T : unmanaged, IReal<T> => fit.FreeEnergy(plasma);

    public void Inspect<T>(in Plasma<T> plasma, ref Inspection<T> inspection)
        where T : unmanaged, IReal<T>
    {
        T meanSquare = 0;
        for (int j = 0; j < speciesCount; j++)
        {
            T eta = plasma.Ion(j).Eta;
            meanSquare += T.Scale(eta * eta, plasma.Fractions[j]);
        }

        inspection.Raise(Validity.QuantumLiquid, meanSquare > maxEta * maxEta);
    }
}
