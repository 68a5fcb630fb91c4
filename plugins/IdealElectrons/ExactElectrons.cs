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
        LaneMask tiled = IsTiled(e);
        T thermal;
        if (tiled.All)
        {
            thermal = Tiled(e, tiled);
        }
        else if (tiled.Any)
        {
            thermal = T.Select(tiled, Tiled(e, tiled), Sommerfeld.ThermalPart(e));
        }
        else
        {
            thermal = Sommerfeld.ThermalPart(e);
        }

        return PhysicalConstants.ElectronRestEnergy * T.Apply(default(GroundState), e.Xr) + e.KT * thermal;
    }

    /// <summary>The lanes that are too hot for the series. kT over the Fermi energy is θ(γ_r + 1)/2.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static LaneMask IsTiled<T>(in Electrons<T> e)
        where T : unmanaged, IReal<T> => e.Theta * (e.LorentzFactor + 1) > 2 * TileLayout.MinTemperatureOverFermi;

    private static T Tiled<T>(in Electrons<T> e, LaneMask lanes)
        where T : unmanaged, IReal<T>
    {
        const int Width = LaneMask.MaxWidth;
        Span<double> logX = stackalloc double[Width];
        Span<double> logTau = stackalloc double[Width];
        Span<double> rows = stackalloc double[(int)Tiles.Row.Count * Width];
        T.Store(e.LogXr, logX);
        T.Store(e.LogTau, logTau);
        rows.Clear();
        Tiles.ThermalParts(logX, logTau, lanes.Bits, rows);
        var partials = new Partials<T>
        {
            Value = T.Load(rows[((int)Tiles.Row.Value * Width)..]),
            X = T.Load(rows[((int)Tiles.Row.X * Width)..]),
            Y = T.Load(rows[((int)Tiles.Row.Y * Width)..]),
            XX = T.Load(rows[((int)Tiles.Row.XX * Width)..]),
            XY = T.Load(rows[((int)Tiles.Row.XY * Width)..]),
            YY = T.Load(rows[((int)Tiles.Row.YY * Width)..]),
        };
        return T.NeedsThirdPartials
            ? T.Chain(e.LogXr, e.LogTau, partials, TiledThirds<T>(logX, logTau, lanes))
            : T.Chain(e.LogXr, e.LogTau, partials);
    }

    private static ThirdPartials<T> TiledThirds<T>(
        ReadOnlySpan<double> logX,
        ReadOnlySpan<double> logTau,
        LaneMask lanes
    )
        where T : unmanaged, IReal<T>
    {
        Span<ThirdPartials<double>> ofLanes = stackalloc ThirdPartials<double>[T.Width];
        for (int lane = 0; lane < T.Width; lane++)
        {
            ofLanes[lane] = lanes[lane] ? TileThirds.At(logX[lane], logTau[lane]) : default;
        }

        return new()
        {
            XXX = Gather.From<ThirdPartials<double>, T>(ofLanes, static lane => lane.XXX),
            XXY = Gather.From<ThirdPartials<double>, T>(ofLanes, static lane => lane.XXY),
            XYY = Gather.From<ThirdPartials<double>, T>(ofLanes, static lane => lane.XYY),
            YYY = Gather.From<ThirdPartials<double>, T>(ofLanes, static lane => lane.YYY),
        };
    }
}
