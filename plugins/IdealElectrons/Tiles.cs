using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static Eos.Plugins.IdealElectrons.TileLayout;
using static System.Runtime.Intrinsics.Vector256;

namespace Eos.Plugins.IdealElectrons;

/// <summary>Evaluates the tiles. They are read where the assembly is mapped, so there is nothing to load.</summary>
internal static unsafe class Tiles
{
    private static readonly ushort* Index = (ushort*)((UnmanagedMemoryStream)typeof(Tiles).Assembly.GetManifestResourceStream("tiles.bin")!).PositionPointer;

    /// <summary>(F − F_ground)/kT per electron, with its derivatives in x = ln x_r and y = ln τ.</summary>
    public static Partials<double> ThermalPart(double logX, double logTau)
    {
        int column = double.ConvertToIntegerNative<int>((logX - MinLogX) * CellsPerLogX);
        int row = double.ConvertToIntegerNative<int>((logTau - MinLogTau) * CellsPerLogTau);
        if ((uint)column >= Columns || (uint)row >= Rows)
        {
            throw new ArgumentOutOfRangeException(nameof(logX), "The point lies outside the electron tiles.");
        }

        double* tile = (double*)(Index + Columns * Rows) + Index[column * Rows + row] * TileLength;
        double x = (logX - tile[0]) * tile[2], y = (logTau - tile[1]) * tile[3];

        // Horner's rule in y, with two derivatives, on all twelve powers of x at once.
        Vector256<double> ys = Create(y);
        double* c = tile + TileLength - Order;
        Vector256<double> a1 = Load(c), b1 = Load(c + 4), c1 = Load(c + 8), a2 = default, b2 = default, c2 = default;
        c -= Order;
        Vector256<double> a0 = Fma(a1, ys, Load(c)), b0 = Fma(b1, ys, Load(c + 4)), c0 = Fma(c1, ys, Load(c + 8));
        for (c -= Order; c > tile; c -= Order)
        {
            (a2, b2, c2) = (Fma(a2, ys, a1), Fma(b2, ys, b1), Fma(c2, ys, c1));
            (a1, b1, c1) = (Fma(a1, ys, a0), Fma(b1, ys, b0), Fma(c1, ys, c0));
            (a0, b0, c0) = (Fma(a0, ys, Load(c)), Fma(b0, ys, Load(c + 4)), Fma(c0, ys, Load(c + 8)));
        }

        double x2 = x * x, x3 = x2 * x, x4 = x2 * x2;
        Vector256<double> pa = Create(1, x, x2, x3), pb = pa * x4, pc = pb * x4;
        Vector256<double> da = Create(0, 1, 2 * x, 3 * x2), db = pa * x3 * Create(4.0, 5, 6, 7), dc = pb * x3 * Create(8.0, 9, 10, 11);
        Vector256<double> dda = Create(0, 0, 2, 6 * x), ddb = pa * x2 * Create(12.0, 20, 30, 42), ddc = pb * x2 * Create(56.0, 72, 90, 110);
        return new()
        {
            Value = Sum(Fma(a0, pa, Fma(b0, pb, c0 * pc))),
            X = Sum(Fma(a0, da, Fma(b0, db, c0 * dc))) * tile[2],
            Y = Sum(Fma(a1, pa, Fma(b1, pb, c1 * pc))) * tile[3],
            XX = Sum(Fma(a0, dda, Fma(b0, ddb, c0 * ddc))) * (tile[2] * tile[2]),
            XY = Sum(Fma(a1, da, Fma(b1, db, c1 * dc))) * (tile[2] * tile[3]),
            YY = Sum(Fma(a2, pa, Fma(b2, pb, c2 * pc))) * (2 * tile[3] * tile[3]),
        };
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<double> Fma(Vector256<double> a, Vector256<double> b, Vector256<double> c) => MultiplyAddEstimate(a, b, c);
}
