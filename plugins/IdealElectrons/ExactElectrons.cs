using System.Runtime.CompilerServices;

namespace Eos.Plugins.IdealElectrons;

/// <summary>The ground state's energy plus a thermal part: Sommerfeld's series where it converges, tiles elsewhere.</summary>
internal sealed class ExactElectrons : IFreeEnergyTerm
{
    public T FreeEnergy<T>(in Plasma<T> plasma)
        where T : unmanaged, IReal<T> => T.Scale(PerElectron(plasma.Electrons), plasma.MeanZ);

    public void Inspect<T>(in Plasma<T> plasma, ref Inspection<T> inspection)
        where T : unmanaged, IReal<T> => NeglectedPairs.Inspect(plasma, ref inspection);

    public static T PerElectron<T>(in Electrons<T> e)
        where T : unmanaged, IReal<T>
    {
        LaneMask tiled = IsTiled(e);
        T thermal =
            tiled.All ? Tiled(e, tiled)
            : tiled.Any ? T.Select(tiled, Tiled(e, tiled), Sommerfeld.ThermalPart(e))
            : Sommerfeld.ThermalPart(e);
        return PhysicalConstants.ElectronRestEnergy * T.Apply(default(GroundState), e.Xr) + e.KT * thermal;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static LaneMask IsTiled<T>(in Electrons<T> e)
        where T : unmanaged, IReal<T> => e.Theta * (e.LorentzFactor + 1) > 2 * TileLayout.MinTemperatureOverFermi;

    private static T Tiled<T>(in Electrons<T> e, LaneMask lanes)
        where T : unmanaged, IReal<T>
    {
        const int Width = LaneMask.MaxWidth;
        Span<double> logX = stackalloc double[Width],
            logTau = stackalloc double[Width],
            g = stackalloc double[6 * Width];
        T.Store(e.LogXr, logX);
        T.Store(e.LogTau, logTau);
        g.Clear();
        Tiles.ThermalParts(logX, logTau, lanes.Bits, g);
        return T.Chain(
            e.LogXr,
            e.LogTau,
            new()
            {
                Value = T.Load(g),
                X = T.Load(g[Width..]),
                Y = T.Load(g[(2 * Width)..]),
                XX = T.Load(g[(3 * Width)..]),
                XY = T.Load(g[(4 * Width)..]),
                YY = T.Load(g[(5 * Width)..]),
            }
        );
    }
}
