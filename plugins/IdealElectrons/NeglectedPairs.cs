namespace Eos.Plugins.IdealElectrons;

/// <summary>What a gas without positrons reports: its χₑ, and a flag where they would matter.</summary>
internal static class NeglectedPairs
{
    // The n₊/nₑ above which the flag is raised.
    private const double MaxShare = 1e-4;

    public static void Inspect<T>(in Plasma<T> plasma, ref Inspection<T> inspection)
        where T : unmanaged, IReal<T>
    {
        ref readonly Electrons<T> e = ref plasma.Electrons;
        T chi = (inspection.ReducedFreeEnergy + inspection.ReducedPressure) / plasma.MeanZ;
        inspection.Columns[IdealElectronsPlugin.ChiColumn] = chi;
        if ((e.Tau > PairGas.MinTau).Any)
        {
            // A non-degenerate gas at −χ − 2/τ (docs/physics.md#positrons). The cubic joins the limits of its Bessel
            // function to 0.2%.
            T cubic = T.Polynomial(e.Tau, [1, 3.75, 5.156, 8 / Math.PI]);
            T logQuantumDensity = 1.5 * e.LogTau + 0.5 * T.Log(9 * Math.PI / 2 * cubic);
            T logShare = logQuantumDensity - 3 * e.LogXr - chi - 2 / e.Tau;
            inspection.Raise(Validity.Pairs, logShare > Math.Log(MaxShare));
        }
    }
}
