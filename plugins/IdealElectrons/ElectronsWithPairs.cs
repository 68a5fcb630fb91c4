using System.Runtime.CompilerServices;
using static Eos.Plugins.IdealElectrons.GasFunctions;

namespace Eos.Plugins.IdealElectrons;

/// <summary>
/// Exact electrons, with the lanes where positrons matter replaced by <see cref="PairGas"/>
/// (docs/physics.md#positrons).
/// </summary>
internal sealed class ElectronsWithPairs : IFreeEnergyTerm
{
    private const int Width = LaneMask.MaxWidth;

    /// <summary>The members of <see cref="PairGas.Solution"/>, as places in a list.</summary>
    private enum Solved
    {
        Share,
        ElectronX,
        PositronX,
        Chi,
        ChiByLogTau,
        ThermalP,
        S,
        Cv,
        PT,
        PRho,
        Count,
    }

    public T FreeEnergy<T>(in Plasma<T> plasma)
        where T : unmanaged, IReal<T>
    {
        Span<double> rows = stackalloc double[(int)Solved.Count * Width];
        T f = ExactElectrons.PerElectron(plasma.Electrons);
        LaneMask paired = SolvePairs(plasma.Electrons, rows);
        if (paired.Any)
        {
            f = T.Select(paired, PerNetElectron(plasma.Electrons, rows, paired), f);
        }

        return T.Scale(f, plasma.MeanZ);
    }

    public void Inspect<T>(in Plasma<T> plasma, ref Inspection<T> inspection)
        where T : unmanaged, IReal<T>
    {
        Span<double> rows = stackalloc double[(int)Solved.Count * Width];
        T chi = (inspection.ReducedFreeEnergy + inspection.ReducedPressure) / plasma.MeanZ;
        LaneMask paired = SolvePairs(plasma.Electrons, rows);
        if (paired.Any)
        {
            // Where pairs dominate, f + p cancels to nothing.
            var ofPairs = new Partials<T>
            {
                Value = Load<T>(rows, Solved.Chi),
                X = 3 * Load<T>(rows, Solved.PRho),
                Y = Load<T>(rows, Solved.ChiByLogTau),
            };
            chi = T.Select(paired, T.Chain(plasma.Electrons.LogXr, plasma.Electrons.LogTau, ofPairs), chi);
        }

        inspection.Columns[IdealElectronsPlugin.ChiColumn] = chi;
    }

    /// <summary>Returns the lanes that have pairs. If any has, each row holds one value per lane.</summary>
    private static LaneMask SolvePairs<T>(in Electrons<T> e, Span<double> rows)
        where T : unmanaged, IReal<T>
    {
        LaneMask hot = (e.Tau > PairGas.MinTau) & ExactElectrons.IsTiled(e);
        if (!hot.Any)
        {
            return hot;
        }

        Span<double> logX = stackalloc double[Width];
        Span<double> logTau = stackalloc double[Width];
        T.Store(e.LogXr, logX);
        T.Store(e.LogTau, logTau);
        rows.Clear();
        for (int lane = 0; lane < T.Width; lane++)
        {
            if (hot[lane] && PairGas.Solve(logX[lane], logTau[lane]) is { } solution)
            {
                rows[(int)Solved.Share * Width + lane] = solution.Share;
                rows[(int)Solved.ElectronX * Width + lane] = solution.ElectronX;
                rows[(int)Solved.PositronX * Width + lane] = solution.PositronX;
                rows[(int)Solved.Chi * Width + lane] = solution.Chi;
                rows[(int)Solved.ChiByLogTau * Width + lane] = solution.ChiByLogTau;
                rows[(int)Solved.ThermalP * Width + lane] = solution.ThermalP;
                rows[(int)Solved.S * Width + lane] = solution.S;
                rows[(int)Solved.Cv * Width + lane] = solution.Cv;
                rows[(int)Solved.PT * Width + lane] = solution.PT;
                rows[(int)Solved.PRho * Width + lane] = solution.PRho;
            }
        }

        return Load<T>(rows, Solved.ElectronX) > 0;
    }

    private static T PerNetElectron<T>(in Electrons<T> e, ReadOnlySpan<double> rows, LaneMask paired)
        where T : unmanaged, IReal<T>
    {
        Span<T> gas = stackalloc T[(int)Slot.Count];
        T.ApplyToValues(
            default(Pressure),
            [
                Load<T>(rows, Solved.ThermalP),
                Load<T>(rows, Solved.Share),
                Load<T>(rows, Solved.ElectronX),
                Load<T>(rows, Solved.PositronX),
                e.Tau,
            ],
            gas.Slice((int)Slot.P, 1)
        );
        gas[(int)Slot.F] = Load<T>(rows, Solved.Chi) - gas[(int)Slot.P];
        gas[(int)Slot.S] = Load<T>(rows, Solved.S);
        gas[(int)Slot.Cv] = Load<T>(rows, Solved.Cv);
        gas[(int)Slot.PT] = Load<T>(rows, Solved.PT);
        gas[(int)Slot.PRho] = Load<T>(rows, Solved.PRho);
        return T.NeedsThirdPartials
            ? T.Chain(e.Volume, e.KT, PartialsOf<T>(gas, e), ThirdPartialsOf(e, rows, paired))
            : GasFunctions.FreeEnergy<T>(gas, e);
    }

    /// <summary>In X = 1/nₑ and Y = kT, from ∂²F/∂X² = p_rho Y/X² and ∂²F/∂Y² = −cv/Y.</summary>
    private static ThirdPartials<T> ThirdPartialsOf<T>(in Electrons<T> e, ReadOnlySpan<double> rows, LaneMask paired)
        where T : unmanaged, IReal<T>
    {
        Span<double> logX = stackalloc double[Width];
        Span<double> logTau = stackalloc double[Width];
        T.Store(e.LogXr, logX);
        T.Store(e.LogTau, logTau);
        Span<PairSlopes> slopes = stackalloc PairSlopes[T.Width];
        for (int lane = 0; lane < T.Width; lane++)
        {
            double share = rows[(int)Solved.Share * Width + lane];
            slopes[lane] = paired[lane] ? PairSlopes.At(logX[lane], logTau[lane], share) : default;
        }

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

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Load<T>(ReadOnlySpan<double> rows, Solved row)
        where T : unmanaged, IReal<T> => T.Load(rows[((int)row * Width)..]);

    /// <summary>p per net electron: the thermal pressure, and that of each gas's ground state.</summary>
    private readonly struct Pressure : IFunctions
    {
        public void Of<T>(ReadOnlySpan<T> arguments, Span<T> results)
            where T : unmanaged, IReal<T>
        {
            T thermal = arguments[0];
            T share = arguments[1];
            T electronX = arguments[2];
            T positronX = arguments[3];
            T tau = arguments[4];
            results[0] = thermal + ((1 + share) * Cold(electronX) + share * Cold(positronX)) / tau;
        }

        /// <summary>P/(n mₑc²) at T = 0: the Fermi energy less the mean energy.</summary>
        private static T Cold<T>(in T x)
            where T : unmanaged, IReal<T> => x * x / (1 + T.Sqrt(1 + x * x)) - default(GroundState).Of(x);
    }
}
