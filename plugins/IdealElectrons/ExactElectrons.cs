using System.Runtime.CompilerServices;

namespace Eos.Plugins.IdealElectrons;

/// <summary>
/// Potekhin and Chabrier 2010, Eqs. (1) and (2), to ten digits (docs/physics.md#the-exact-method): the ground state's
/// energy plus a thermal part, which is Sommerfeld's series where that converges and the tiles elsewhere.
/// </summary>
internal sealed class ExactElectrons : IFreeEnergyTerm
{
    public T FreeEnergy<T>(in Plasma<T> plasma)
        where T : unmanaged, IReal<T> => T.Scale(PerElectron(plasma.Electrons), plasma.MeanZ);

    public void Inspect<T>(in Plasma<T> plasma, ref Inspection<T> inspection)
        where T : unmanaged, IReal<T> => NeglectedPairs.Inspect(plasma, ref inspection);

    public static T PerElectron<T>(in Electrons<T> e)
        where T : unmanaged, IReal<T>
    {
        T ground = T.Cold(PhysicalConstants.ElectronRestEnergy * T.Apply(default(GroundState), e.Xr));
        return ground + e.KT * ThermalPart(e);
    }

    /// <summary>The lanes that are too hot for the series. kT over the Fermi energy is θ(γ_r + 1)/2.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static LaneMask IsTiled<T>(in Electrons<T> e)
        where T : unmanaged, IReal<T> => e.Theta * (e.LorentzFactor + 1) > 2 * TileLayout.MinTemperatureOverFermi;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T ThermalPart<T>(in Electrons<T> e)
        where T : unmanaged, IReal<T>
    {
        LaneMask tiled = IsTiled(e);
        if (tiled.All)
        {
            return Tiled(e, tiled);
        }

        return tiled.Any ? T.Select(tiled, Tiled(e, tiled), Sommerfeld.ThermalPart(e)) : Sommerfeld.ThermalPart(e);
    }

    private static T Tiled<T>(in Electrons<T> e, LaneMask lanes)
        where T : unmanaged, IReal<T>
    {
        Tiles.ThermalPart(e.LogXr, e.LogTau, lanes, out Partials<Lanes> thermal);
        var partials = new Partials<T>
        {
            Value = T.Load(thermal.Value),
            X = T.Load(thermal.X),
            Y = T.Load(thermal.Y),
            XX = T.Load(thermal.XX),
            XY = T.Load(thermal.XY),
            YY = T.Load(thermal.YY),
        };
        return T.NeedsThirdPartials
            ? T.Chain(e.LogXr, e.LogTau, partials, TiledThirds(e, lanes))
            : T.Chain(e.LogXr, e.LogTau, partials);
    }

    private static ThirdPartials<T> TiledThirds<T>(in Electrons<T> e, LaneMask lanes)
        where T : unmanaged, IReal<T>
    {
        Span<ThirdPartials<double>> ofLanes = stackalloc ThirdPartials<double>[T.Width];
        Gather.Compute(static (logX, logTau, _) => TileThirds.At(logX, logTau), e, positronShare: 0, lanes, ofLanes);
        return new()
        {
            XXX = Gather.From<ThirdPartials<double>, T>(ofLanes, static lane => lane.XXX),
            XXY = Gather.From<ThirdPartials<double>, T>(ofLanes, static lane => lane.XXY),
            XYY = Gather.From<ThirdPartials<double>, T>(ofLanes, static lane => lane.XYY),
            YYY = Gather.From<ThirdPartials<double>, T>(ofLanes, static lane => lane.YYY),
        };
    }
}
