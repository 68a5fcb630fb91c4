using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static System.Runtime.Intrinsics.Vector256;
using static Eos.Plugins.IdealElectrons.TileLayout;

namespace Eos.Plugins.IdealElectrons;

/// <summary>Evaluates the tiles. They are read where the assembly is mapped, so there is nothing to load.</summary>
internal static unsafe class Tiles
{
    private static readonly ushort* Index = (ushort*)
        ((UnmanagedMemoryStream)typeof(Tiles).Assembly.GetManifestResourceStream("tiles.bin")!).PositionPointer;

    /// <summary>(F − F_ground)/kT per electron, with its derivatives in x = ln x_r and y = ln τ.</summary>
    public static Partials<double> ThermalPart(double logX, double logTau)
    {
        Span<double> g = stackalloc double[6];
        ThermalParts([logX], [logTau], lanes: 1, g);
        return new()
        {
            Value = g[0],
            X = g[1],
            Y = g[2],
            XX = g[3],
            XY = g[4],
            YY = g[5],
        };
    }

    /// <summary>
    /// The same for the lanes whose bits are set, written as six rows of one value per lane. Each stage runs over all
    /// lanes before the next starts, so that the processor overlaps the lanes instead of waiting on each one's chain.
    /// </summary>
    public static void ThermalParts(
        ReadOnlySpan<double> logX,
        ReadOnlySpan<double> logTau,
        uint lanes,
        Span<double> rows
    )
    {
        Unsafe.SkipInit(out Workspace workspace);
        int width = rows.Length / 6;
        for (uint left = lanes; left != 0; left &= left - 1)
        {
            int lane = (int)uint.TrailingZeroCount(left);
            Locate(logX[lane], logTau[lane], ref workspace[lane]);
        }

        for (uint left = lanes; left != 0; left &= left - 1)
        {
            SumOverY(ref workspace[(int)uint.TrailingZeroCount(left)]);
        }

        for (uint left = lanes; left != 0; left &= left - 1)
        {
            int lane = (int)uint.TrailingZeroCount(left);
            ref Lane sums = ref workspace[lane];
            (double scaleX, double scaleY) = (sums.Tile[2], sums.Tile[3]);
            Vector256<double> first = AddPairs(sums.Value, sums.ByY),
                second = AddPairs(sums.ByX, sums.ByXY),
                third = AddPairs(sums.ByXX, sums.ByYY);
            Vector128<double> a = first.GetLower() + first.GetUpper(),
                b = (second.GetLower() + second.GetUpper()) * scaleX,
                c = third.GetLower() + third.GetUpper();
            (rows[lane], rows[width + lane], rows[2 * width + lane]) = (a[0], b[0], a[1] * scaleY);
            (rows[3 * width + lane], rows[4 * width + lane], rows[5 * width + lane]) = (
                c[0] * (scaleX * scaleX),
                b[1] * scaleY,
                c[1] * (2 * scaleY * scaleY)
            );
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Locate(double logX, double logTau, ref Lane lane)
    {
        int column = double.ConvertToIntegerNative<int>((logX - MinLogX) * CellsPerLogX);
        int row = double.ConvertToIntegerNative<int>((logTau - MinLogTau) * CellsPerLogTau);
        if ((uint)column >= Columns || (uint)row >= Rows)
        {
            throw new ArgumentOutOfRangeException(nameof(logX), "The point lies outside the electron tiles.");
        }

        double* tile = lane.Tile = (double*)(Index + Columns * Rows) + Index[column * Rows + row] * TileLength;
        double x = (logX - tile[0]) * tile[2],
            x2 = x * x;
        (lane.Y, lane.Powers, lane.X4) = ((logTau - tile[1]) * tile[3], Create(1, x, x2, x2 * x), x2 * x2);
    }

    /// <summary>Horner's rule in y, with two derivatives, on all twelve powers of x at once; then those powers, four to a vector.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void SumOverY(ref Lane lane)
    {
        Vector256<double> y = Create(lane.Y);
        double* c = lane.Tile + TileLength - Order;
        Vector256<double> a2 = Load(c),
            b2 = Load(c + 4),
            c2 = Load(c + 8);
        Vector256<double> a1 = Fma(a2, y, Load(c - 12)),
            b1 = Fma(b2, y, Load(c - 8)),
            c1 = Fma(c2, y, Load(c - 4));
        Vector256<double> a0 = Fma(a1, y, Load(c - 24)),
            b0 = Fma(b1, y, Load(c - 20)),
            c0 = Fma(c1, y, Load(c - 16));
        (a1, b1, c1) = (Fma(a2, y, a1), Fma(b2, y, b1), Fma(c2, y, c1));
        for (c -= 3 * Order; c > lane.Tile; c -= Order)
        {
            (a2, b2, c2) = (Fma(a2, y, a1), Fma(b2, y, b1), Fma(c2, y, c1));
            (a1, b1, c1) = (Fma(a1, y, a0), Fma(b1, y, b0), Fma(c1, y, c0));
            (a0, b0, c0) = (Fma(a0, y, Load(c)), Fma(b0, y, Load(c + 4)), Fma(c0, y, Load(c + 8)));
        }

        Vector256<double> p = lane.Powers,
            x4 = Create(lane.X4),
            x3 = p * Shuffle(p, Create(3L)),
            x2 = p * Shuffle(p, Create(2L));
        Vector256<double> da = Shuffle(p, Create(0L, 0, 1, 2)) * Create(0.0, 1, 2, 3),
            db = x3 * Create(4.0, 5, 6, 7),
            dc = x3 * x4 * Create(8.0, 9, 10, 11);
        lane.Value = Fma(Fma(c0, x4, b0), x4, a0) * p;
        lane.ByY = Fma(Fma(c1, x4, b1), x4, a1) * p;
        lane.ByYY = Fma(Fma(c2, x4, b2), x4, a2) * p;
        lane.ByX = Fma(a0, da, Fma(b0, db, c0 * dc));
        lane.ByXY = Fma(a1, da, Fma(b1, db, c1 * dc));
        lane.ByXX = Fma(
            a0,
            Shuffle(p, Create(0L, 0, 0, 1)) * Create(0.0, 0, 2, 6),
            Fma(c0, x4 * Create(56.0, 72, 90, 110), b0 * Create(12.0, 20, 30, 42)) * x2
        );
    }

    /// <summary>(a₀ + a₁, b₀ + b₁, a₂ + a₃, b₂ + b₃).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<double> AddPairs(Vector256<double> a, Vector256<double> b) =>
        System.Runtime.Intrinsics.X86.Avx.IsSupported
            ? System.Runtime.Intrinsics.X86.Avx.UnpackLow(a, b) + System.Runtime.Intrinsics.X86.Avx.UnpackHigh(a, b)
            : Create(a[0] + a[1], b[0] + b[1], a[2] + a[3], b[2] + b[3]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<double> Fma(Vector256<double> a, Vector256<double> b, Vector256<double> c) =>
        MultiplyAddEstimate(a, b, c);

    private struct Lane
    {
        public Vector256<double> Powers,
            Value,
            ByX,
            ByY,
            ByXX,
            ByXY,
            ByYY;
        public double* Tile;
        public double Y,
            X4;
    }

    [InlineArray(LaneMask.MaxWidth)]
    private struct Workspace
    {
        private Lane _first;
    }
}
