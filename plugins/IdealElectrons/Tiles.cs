using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using static Eos.Plugins.IdealElectrons.TileLayout;

namespace Eos.Plugins.IdealElectrons;

/// <summary>Evaluates the tiles. They are read where the assembly is mapped, so there is nothing to load.</summary>
internal static unsafe class Tiles
{
    private static readonly ushort* Index = (ushort*)
        ((UnmanagedMemoryStream)typeof(Tiles).Assembly.GetManifestResourceStream("tiles.bin")!).PositionPointer;

    /// <summary>
    /// (F − F_ground)/kT per electron, with its derivatives in x = ln x_r and y = ln τ. Only the given lanes, of which
    /// there must be one, have their own values.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void ThermalPart<T>(in T logX, in T logTau, LaneMask lanes, out Partials<Lanes> thermal)
        where T : unmanaged, IReal<T>
    {
        Unsafe.SkipInit(out Lanes x);
        Unsafe.SkipInit(out Lanes y);
        T.Store(logX, x);
        T.Store(logTau, y);

        // A single point fills all lanes.
        bool isOnePoint = !((logX < x[0]) | (logX > x[0]) | (logTau < y[0]) | (logTau > y[0])).Any;
        if (isOnePoint)
        {
            InEveryLane(x[0], y[0], out thermal);
        }
        else if (Avx512F.IsSupported && T.Width == Vector512<double>.Count)
        {
            TilePairs.ThermalPart(x, y, lanes.Bits, out thermal);
        }
        else
        {
            LaneByLane(x, y, lanes.Bits, out thermal);
        }
    }

    /// <summary>The same at one point.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Partials<double> ThermalPart(double logX, double logTau)
    {
        double* tile = Find(logX, logTau);
        double scaleX = tile[ScaleXAt];
        double scaleY = tile[ScaleYAt];
        var x = new OneQuartet { V = Vector256.Create((logX - tile[CentreXAt]) * scaleX) };
        var y = new OneQuartet { V = Vector256.Create((logTau - tile[CentreYAt]) * scaleY) };
        TilePolynomial.Sum(tile, tile, x, y, out Partials<OneQuartet> parts);

        // The scales turn the tile's coordinates back into ln x_r and ln τ.
        Vector128<double> valueAndY = SumEach(parts.Value.V, parts.Y.V);
        Vector128<double> xAndXY = SumEach(parts.X.V, parts.XY.V) * scaleX;
        Vector128<double> xxAndHalfYY = SumEach(parts.XX.V, parts.YY.V);
        return new()
        {
            Value = valueAndY[0],
            X = xAndXY[0],
            Y = valueAndY[1] * scaleY,
            XX = xxAndHalfYY[0] * (scaleX * scaleX),
            XY = xAndXY[1] * scaleY,
            YY = xxAndHalfYY[1] * (2 * scaleY * scaleY),
        };
    }

    /// <summary>The start of the tile that holds a point.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double* Find(double logX, double logTau)
    {
        int column = (int)((logX - MinLogX) * CellsPerLogX);
        int row = (int)((logTau - MinLogTau) * CellsPerLogTau);
        if ((uint)column >= Columns || (uint)row >= Rows)
        {
            throw Outside();
        }

        return OfCell(column * Rows + row);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double* OfCell(int cell)
    {
        double* firstTile = (double*)(Index + Columns * Rows);
        return firstTile + Index[cell] * TileLength;
    }

    public static ArithmeticException Outside() => new("The point lies outside the electron tiles.");

    private static void InEveryLane(double logX, double logTau, out Partials<Lanes> thermal)
    {
        Partials<double> ofPoint = ThermalPart(logX, logTau);
        thermal.Value = Lanes.Of(ofPoint.Value);
        thermal.X = Lanes.Of(ofPoint.X);
        thermal.Y = Lanes.Of(ofPoint.Y);
        thermal.XX = Lanes.Of(ofPoint.XX);
        thermal.XY = Lanes.Of(ofPoint.XY);
        thermal.YY = Lanes.Of(ofPoint.YY);
    }

    private static void LaneByLane(in Lanes logX, in Lanes logTau, uint lanes, out Partials<Lanes> thermal)
    {
        thermal = default;

        // Each turn takes the lowest bit that is left, and then clears it.
        for (uint left = lanes; left != 0; left &= left - 1)
        {
            int lane = (int)uint.TrailingZeroCount(left);
            Partials<double> ofLane = ThermalPart(logX[lane], logTau[lane]);
            thermal.Value[lane] = ofLane.Value;
            thermal.X[lane] = ofLane.X;
            thermal.Y[lane] = ofLane.Y;
            thermal.XX[lane] = ofLane.XX;
            thermal.XY[lane] = ofLane.XY;
            thermal.YY[lane] = ofLane.YY;
        }
    }

    /// <summary>The sum of a's elements, and the sum of b's.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<double> SumEach(Vector256<double> a, Vector256<double> b)
    {
        Vector256<double> pairs = Avx.IsSupported
            ? Avx.UnpackLow(a, b) + Avx.UnpackHigh(a, b)
            : Vector256.Create(a[0] + a[1], b[0] + b[1], a[2] + a[3], b[2] + b[3]);
        return pairs.GetLower() + pairs.GetUpper();
    }
}
