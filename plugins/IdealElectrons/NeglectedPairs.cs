namespace Eos.Plugins.IdealElectrons;

/// <summary>What a gas without positrons reports: its χₑ, and a flag where they would matter.</summary>
internal static class NeglectedPairs
{
    public static void Inspect<T>(in Plasma<T> plasma, ref Inspection<T> inspection)
        where T : unmanaged, IReal<T>
    {
        ref readonly Electrons<T> e = ref plasma.Electrons;
        T chi = (inspection.ReducedFreeEnergy + inspection.ReducedPressure) / plasma.MeanZ;
        inspection.Columns[0] = chi;
        if ((e.Tau > PairGas.MinTau).Any)
        {
            // A non-degenerate gas at −χ − 2/τ. The cubic joins the limits of its Bessel function to 0.2%.
            T logQuantumDensity =
                1.5 * e.LogTau + 0.5 * T.Log(9 * Math.PI / 2 * T.Polynomial(e.Tau, [1, 3.75, 5.156, 8 / Math.PI]));
            inspection.Raise(Validity.Pairs, logQuantumDensity - 3 * e.LogXr - chi - 2 / e.Tau > Math.Log(1e-4));
        }
    }
}
