using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using static System.Runtime.Intrinsics.Vector256;
using static Eos.Plugins.IdealElectrons.TileLayout;

namespace Eos.Plugins.IdealElectrons;

/// <summary>Evaluates the tiles. They are read where the assembly is mapped, so there is nothing to load.</summary>
internal static unsafe class Tiles
{
    /// <summary>
    /// Stops the build if the order changes. <see cref="SumOverY"/> holds a row of coefficients in exactly three
    /// vectors and spells out the derivatives of x⁰ to x¹¹, so it must be rewritten for any other order.
    /// </summary>
    public const uint OrderGuard = Order == 3 * PowersPerVector ? 0 : -1;

    private const int PowersPerVector = 4;

    // Where the coefficients of x⁴ to x⁷ and of x⁸ to x¹¹ start in a row.
    private const int Middle = PowersPerVector;
    private const int High = 2 * PowersPerVector;

    private static readonly ushort* Index = (ushort*)
        ((UnmanagedMemoryStream)typeof(Tiles).Assembly.GetManifestResourceStream("tiles.bin")!).PositionPointer;

    /// <summary>The rows that <see cref="ThermalParts"/> writes, named as in <see cref="Partials{T}"/>.</summary>
    public enum Row
    {
        Value,
        X,
        Y,
        XX,
        XY,
        YY,
        Count,
    }

    /// <summary>(F − F_ground)/kT per electron, with its derivatives in x = ln x_r and y = ln τ.</summary>
    public static Partials<double> ThermalPart(double logX, double logTau)
    {
        Span<double> rows = stackalloc double[(int)Row.Count];
        ThermalParts([logX], [logTau], lanes: 1, rows);
        return new()
        {
            Value = rows[(int)Row.Value],
            X = rows[(int)Row.X],
            Y = rows[(int)Row.Y],
            XX = rows[(int)Row.XX],
            XY = rows[(int)Row.XY],
            YY = rows[(int)Row.YY],
        };
    }

    /// <summary>
    /// The same for the lanes whose bits are set, written as rows of one value per lane. Each stage runs over all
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
        int width = rows.Length / (int)Row.Count;

        // Each loop takes the lowest bit that is left, and then clears it.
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
            double scaleX = sums.Tile[ScaleXAt];
            double scaleY = sums.Tile[ScaleYAt];

            // The sums over x, two at a time. The scales turn the tile's coordinates back into ln x_r and ln τ.
            Vector128<double> valueAndY = SumEach(sums.Value, sums.ByY);
            Vector128<double> xAndXY = SumEach(sums.ByX, sums.ByXY) * scaleX;
            Vector128<double> xxAndHalfYY = SumEach(sums.ByXX, sums.HalfByYY);
            rows[(int)Row.Value * width + lane] = valueAndY[0];
            rows[(int)Row.X * width + lane] = xAndXY[0];
            rows[(int)Row.Y * width + lane] = valueAndY[1] * scaleY;
            rows[(int)Row.XX * width + lane] = xxAndHalfYY[0] * (scaleX * scaleX);
            rows[(int)Row.XY * width + lane] = xAndXY[1] * scaleY;
            rows[(int)Row.YY * width + lane] = xxAndHalfYY[1] * (2 * scaleY * scaleY);
        }
    }

    /// <summary>The start of the tile that holds a point.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double* Find(double logX, double logTau)
    {
        int column = double.ConvertToIntegerNative<int>((logX - MinLogX) * CellsPerLogX);
        int row = double.ConvertToIntegerNative<int>((logTau - MinLogTau) * CellsPerLogTau);
        if ((uint)column >= Columns || (uint)row >= Rows)
        {
            throw new ArgumentOutOfRangeException(nameof(logX), "The point lies outside the electron tiles.");
        }

        double* firstTile = (double*)(Index + Columns * Rows);
        return firstTile + Index[column * Rows + row] * TileLength;
    }

    /// <summary>Finds a point's tile, and its coordinates x and y in that tile.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Locate(double logX, double logTau, ref Lane lane)
    {
        double* tile = Find(logX, logTau);
        double x = (logX - tile[CentreXAt]) * tile[ScaleXAt];
        double x2 = x * x;
        lane.Tile = tile;
        lane.Y = (logTau - tile[CentreYAt]) * tile[ScaleYAt];
        lane.Powers = Create(1, x, x2, x2 * x);
        lane.X4 = x2 * x2;
    }

    /// <summary>
    /// Horner's rule in y, with two derivatives, on all powers of x at once; then the products with those powers.
    /// low, middle and high go with x⁰ to x³, x⁴ to x⁷ and x⁸ to x¹¹. A suffix Y marks ∂/∂y, and YY marks ½ ∂²/∂y².
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void SumOverY(ref Lane lane)
    {
        Vector256<double> y = Create(lane.Y);

        // The three highest powers of y start the three recurrences.
        double* row = lane.Tile + TileLength - Order;
        Vector256<double> lowYY = Load(row);
        Vector256<double> middleYY = Load(row + Middle);
        Vector256<double> highYY = Load(row + High);
        Vector256<double> lowY = Fma(lowYY, y, Load(row - Order));
        Vector256<double> middleY = Fma(middleYY, y, Load(row - Order + Middle));
        Vector256<double> highY = Fma(highYY, y, Load(row - Order + High));
        Vector256<double> low = Fma(lowY, y, Load(row - 2 * Order));
        Vector256<double> middle = Fma(middleY, y, Load(row - 2 * Order + Middle));
        Vector256<double> high = Fma(highY, y, Load(row - 2 * Order + High));
        lowY = Fma(lowYY, y, lowY);
        middleY = Fma(middleYY, y, middleY);
        highY = Fma(highYY, y, highY);

        // The header is shorter than a row, so the loop ends after the row of y⁰.
        for (row -= 3 * Order; row > lane.Tile; row -= Order)
        {
            lowYY = Fma(lowYY, y, lowY);
            middleYY = Fma(middleYY, y, middleY);
            highYY = Fma(highYY, y, highY);
            lowY = Fma(lowY, y, low);
            middleY = Fma(middleY, y, middle);
            highY = Fma(highY, y, high);
            low = Fma(low, y, Load(row));
            middle = Fma(middle, y, Load(row + Middle));
            high = Fma(high, y, Load(row + High));
        }

        Vector256<double> powers = lane.Powers;
        Vector256<double> x4 = Create(lane.X4);
        Vector256<double> x3To6 = powers * Shuffle(powers, Create(3L));
        Vector256<double> x2To5 = powers * Shuffle(powers, Create(2L));

        // The first derivatives of the powers, n xⁿ⁻¹.
        Vector256<double> lowSlopes = Shuffle(powers, Create(0L, 0, 1, 2)) * Create(0.0, 1, 2, 3);
        Vector256<double> middleSlopes = x3To6 * Create(4.0, 5, 6, 7);
        Vector256<double> highSlopes = x3To6 * x4 * Create(8.0, 9, 10, 11);
        lane.Value = Fma(Fma(high, x4, middle), x4, low) * powers;
        lane.ByY = Fma(Fma(highY, x4, middleY), x4, lowY) * powers;
        lane.HalfByYY = Fma(Fma(highYY, x4, middleYY), x4, lowYY) * powers;
        lane.ByX = Fma(low, lowSlopes, Fma(middle, middleSlopes, high * highSlopes));
        lane.ByXY = Fma(lowY, lowSlopes, Fma(middleY, middleSlopes, highY * highSlopes));

        // The second derivatives, n(n − 1)xⁿ⁻².
        Vector256<double> lowCurvatures = Shuffle(powers, Create(0L, 0, 0, 1)) * Create(0.0, 0, 2, 6);
        Vector256<double> upper = Fma(high, x4 * Create(56.0, 72, 90, 110), middle * Create(12.0, 20, 30, 42));
        lane.ByXX = Fma(low, lowCurvatures, upper * x2To5);
    }

    /// <summary>The sum of a's elements, and the sum of b's.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<double> SumEach(Vector256<double> a, Vector256<double> b)
    {
        Vector256<double> pairs = Avx.IsSupported
            ? Avx.UnpackLow(a, b) + Avx.UnpackHigh(a, b)
            : Create(a[0] + a[1], b[0] + b[1], a[2] + a[3], b[2] + b[3]);
        return pairs.GetLower() + pairs.GetUpper();
    }

    /// <summary>a·b + c.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<double> Fma(Vector256<double> a, Vector256<double> b, Vector256<double> c) =>
        MultiplyAddEstimate(a, b, c);

    /// <summary>What one point carries from stage to stage.</summary>
    private struct Lane
    {
        /// <summary>1, x, x² and x³.</summary>
        public Vector256<double> Powers;

        // The polynomial and its derivatives, each as four parts that remain to be added.
        public Vector256<double> Value;
        public Vector256<double> ByX;
        public Vector256<double> ByY;
        public Vector256<double> ByXX;
        public Vector256<double> ByXY;
        public Vector256<double> HalfByYY;

        public double* Tile;
        public double Y;
        public double X4;
    }

    [InlineArray(LaneMask.MaxWidth)]
    private struct Workspace
    {
        private Lane _first;
    }
}
