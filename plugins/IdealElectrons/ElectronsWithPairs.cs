using static Eos.Plugins.IdealElectrons.GasFunctions;

namespace Eos.Plugins.IdealElectrons;

/// <summary>
/// Exact electrons, with the lanes where positrons matter replaced by <see cref="PairGas"/>
/// (docs/physics.md#positrons).
/// </summary>
internal sealed class ElectronsWithPairs : IFreeEnergyTerm
{
    /// <summary>What <see cref="Equilibrium"/> gives after the six of <see cref="Slot"/>.</summary>
    private enum Further
    {
        /// <summary>n₊/n. It is 0 in the lanes without positrons, and nothing else is set there.</summary>
        Share = Slot.Count,
        Chi,
        ChiByLogTau,
        Count,
    }

    public T FreeEnergy<T>(in Plasma<T> plasma)
        where T : unmanaged, IReal<T>
    {
        LaneMask hot = MayHavePairs(plasma.Electrons);
        T f = hot.Any ? PerNetElectron(plasma.Electrons, hot) : ExactElectrons.PerElectron(plasma.Electrons);
        return T.Scale(f, plasma.MeanZ);
    }

    public void Inspect<T>(in Plasma<T> plasma, ref Inspection<T> inspection)
        where T : unmanaged, IReal<T>
    {
        T chi = (inspection.ReducedFreeEnergy + inspection.ReducedPressure) / plasma.MeanZ;
        LaneMask hot = MayHavePairs(plasma.Electrons);
        inspection.Columns[IdealElectronsPlugin.ChiColumn] = hot.Any ? ChiWithPairs(plasma.Electrons, hot, chi) : chi;
    }

    private static LaneMask MayHavePairs<T>(in Electrons<T> e)
        where T : unmanaged, IReal<T> => PairGas.MayMatter(e) & ExactElectrons.IsTiled(e);

    /// <summary>Returns the lanes that have pairs.</summary>
    private static LaneMask Solve<T>(in Electrons<T> e, LaneMask hot, Span<T> gas)
        where T : unmanaged, IReal<T>
    {
        var equilibrium = new Equilibrium { Hot = hot };
        T.Store(e.LogXr, equilibrium.LogX);
        T.Store(e.LogTau, equilibrium.LogTau);
        T.Store(e.Volume, equilibrium.Volume);
        T.ApplyToValues(equilibrium, [], gas);
        return gas[(int)Further.Share] > 0;
    }

    private static T PerNetElectron<T>(in Electrons<T> e, LaneMask hot)
        where T : unmanaged, IReal<T>
    {
        Span<T> gas = stackalloc T[(int)Further.Count];
        LaneMask paired = Solve(e, hot, gas);
        if (!paired.Any)
        {
            return ExactElectrons.PerElectron(e);
        }

        PartialsOf<T>(gas, e, out Partials<T> partials);
        T f = T.NeedsThirdPartials
            ? T.Chain(e.Volume, e.KT, partials, ThirdPartialsOf(e, gas[(int)Further.Share], paired))
            : T.Chain(e.Volume, e.KT, partials);
        return paired.All ? f : T.Select(paired, f, ExactElectrons.PerElectron(e));
    }

    /// <summary>Where pairs dominate, f + p cancels to nothing, so χ comes from the equilibrium itself.</summary>
    private static T ChiWithPairs<T>(in Electrons<T> e, LaneMask hot, in T withoutPairs)
        where T : unmanaged, IReal<T>
    {
        Span<T> gas = stackalloc T[(int)Further.Count];
        LaneMask paired = Solve(e, hot, gas);
        var chi = new Partials<T>
        {
            Value = gas[(int)Further.Chi],
            X = 3 * gas[(int)Slot.PRho],
            Y = gas[(int)Further.ChiByLogTau],
        };
        return T.Select(paired, T.Chain(e.LogXr, e.LogTau, chi), withoutPairs);
    }

    /// <summary>In X = 1/nₑ and Y = kT, from ∂²F/∂X² = p_rho Y/X² and ∂²F/∂Y² = −cv/Y.</summary>
    private static ThirdPartials<T> ThirdPartialsOf<T>(in Electrons<T> e, in T share, LaneMask paired)
        where T : unmanaged, IReal<T>
    {
        Span<PairSlopes> slopes = stackalloc PairSlopes[T.Width];
        Gather.Compute(PairSlopes.At, e, share, paired, slopes);

        T density = 1 / e.Volume;
        T xxx = Gather.From<PairSlopes, T>(slopes, static gas => -2 * gas.PRho.Value - gas.PRho.ByDensity);
        T xxy = Gather.From<PairSlopes, T>(slopes, static gas => gas.PRho.Value + gas.PRho.ByTemperature);
        T xyy = Gather.From<PairSlopes, T>(slopes, static gas => gas.Cv.ByDensity);
        T yyy = Gather.From<PairSlopes, T>(slopes, static gas => gas.Cv.Value - gas.Cv.ByTemperature);
        return new()
        {
            XXX = xxx * e.KT * density * density * density,
            XXY = xxy * density * density,
            XYY = xyy * density / e.KT,
            YYY = yyy / (e.KT * e.KT),
        };
    }

    /// <summary><see cref="PairGas"/> as functions of no argument, so that it runs without derivatives.</summary>
    private struct Equilibrium : IFunctions
    {
        public Lanes LogX;
        public Lanes LogTau;
        public Lanes Volume;
        public LaneMask Hot;

        public readonly void Of<T>(ReadOnlySpan<T> arguments, Span<T> results)
            where T : unmanaged, IReal<T>
        {
            PairGas.Solution<T> gas = default;
            LaneMask paired = PairGas.Solve(T.Load(LogX), T.Load(LogTau), T.Load(Volume), Hot, ref gas);
            results[(int)Slot.F] = gas.Chi - gas.P;
            results[(int)Slot.P] = gas.P;
            results[(int)Slot.S] = gas.S;
            results[(int)Slot.Cv] = gas.Cv;
            results[(int)Slot.PT] = gas.PT;
            results[(int)Slot.PRho] = gas.PRho;
            results[(int)Further.Share] = T.Select(paired, gas.Share, 0);
            results[(int)Further.Chi] = gas.Chi;
            results[(int)Further.ChiByLogTau] = gas.ChiByLogTau;
        }
    }
}
