using static Eos.Plugins.IdealElectrons.GasFunctions;

namespace Eos.Plugins.IdealElectrons;

/// <summary>Exact electrons, with the lanes where positrons matter replaced by the pair gas.</summary>
internal sealed class ElectronsWithPairs : IFreeEnergyTerm
{
    private const int Width = LaneMask.MaxWidth;

    public T FreeEnergy<T>(in Plasma<T> plasma)
        where T : unmanaged, IReal<T>
    {
        Span<T> gas = stackalloc T[(int)Slot.Count];
        T f = ExactElectrons.PerElectron(plasma.Electrons);
        LaneMask paired = SolvePairs(plasma.Electrons, gas, out _);
        return T.Scale(
            paired.Any ? T.Select(paired, GasFunctions.FreeEnergy<T>(gas, plasma.Electrons), f) : f,
            plasma.MeanZ
        );
    }

    public void Inspect<T>(in Plasma<T> plasma, ref Inspection<T> inspection)
        where T : unmanaged, IReal<T>
    {
        // Where pairs dominate, f + p cancels to nothing.
        LaneMask paired = SolvePairs(plasma.Electrons, stackalloc T[(int)Slot.Count], out T chi);
        inspection.Columns[0] = T.Select(
            paired,
            chi,
            (inspection.ReducedFreeEnergy + inspection.ReducedPressure) / plasma.MeanZ
        );
    }

    private static LaneMask SolvePairs<T>(in Electrons<T> e, Span<T> gas, out T chi)
        where T : unmanaged, IReal<T>
    {
        chi = 0;
        LaneMask hot = (e.Tau > PairGas.MinTau) & ExactElectrons.IsTiled(e);
        if (!hot.Any)
        {
            return hot;
        }

        Span<double> logX = stackalloc double[Width],
            logTau = stackalloc double[Width],
            chis = stackalloc double[Width];
        Span<double> lanes = stackalloc double[(int)Slot.Count * Width];
        lanes.Clear();
        T.Store(e.LogXr, logX);
        T.Store(e.LogTau, logTau);
        for (int lane = 0; lane < T.Width; lane++)
        {
            Gas solved = (hot[lane] ? PairGas.Solve(logX[lane], logTau[lane]) : null) ?? default;
            chis[lane] = solved.Chi;
            lanes[(int)Slot.F * Width + lane] = solved.Chi - solved.P;
            lanes[(int)Slot.P * Width + lane] = solved.P;
            lanes[(int)Slot.S * Width + lane] = solved.S;
            lanes[(int)Slot.Cv * Width + lane] = solved.Cv;
            lanes[(int)Slot.PT * Width + lane] = solved.PT;
            lanes[(int)Slot.PRho * Width + lane] = solved.PRho;
        }

        for (int slot = 0; slot < gas.Length; slot++)
        {
            gas[slot] = T.Load(lanes[(slot * Width)..]);
        }

        chi = T.Load(chis);
        return gas[(int)Slot.P] > 0;
    }
}
