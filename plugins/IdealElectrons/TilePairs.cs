using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using static System.Runtime.Intrinsics.Vector512;
using static Eos.Plugins.IdealElectrons.TileLayout;

namespace Eos.Plugins.IdealElectrons;

/// <summary>
/// <see cref="Tiles"/> for the eight lanes of AVX-512, two at a time. Each lane gets the bits that it would get alone.
/// </summary>
internal static unsafe class TilePairs
{
    private const int Width = 8;
    private const int Pairs = Width / 2;

    public static void ThermalPart(in Lanes logX, in Lanes logTau, uint lanes, out Partials<Lanes> thermal)
    {
        // A lane that is not wanted may lie outside the tiles, so it takes the place of one that is.
        Vector512<long> isWanted = GreaterThan(
            Create((long)lanes) & Create(1L, 2, 4, 8, 16, 32, 64, 128),
            Vector512<long>.Zero
        );
        Vector512<long> source = ConditionalSelect(
            isWanted,
            Vector512<long>.Indices,
            Create((long)uint.TrailingZeroCount(lanes))
        );
        Vector512<double> allX = Avx512F.PermuteVar8x64(Create<double>(logX), source);
        Vector512<double> allY = Avx512F.PermuteVar8x64(Create<double>(logTau), source);
        int* cells = stackalloc int[Width];
        CellsOf(allX, allY).Store(cells);

        Unsafe.SkipInit(out OfEachPair<Partials<TwoQuartets>> parts);
        Unsafe.SkipInit(out OfEachPair<Vector512<double>> headers);
        for (int pair = 0; pair < Pairs; pair++)
        {
            double* first = Tiles.OfCell(cells[2 * pair]);
            double* second = Tiles.OfCell(cells[2 * pair + 1]);
            Vector512<double> header = TwoQuartets.Load(first, second).V;
            Vector512<long> ofPair = Create(0L, 0, 0, 0, 1, 1, 1, 1) + Create(2L * pair);
            Vector512<double> x =
                (Avx512F.PermuteVar8x64(allX, ofPair) - Spread(header, CentreXAt)) * Spread(header, ScaleXAt);
            Vector512<double> y =
                (Avx512F.PermuteVar8x64(allY, ofPair) - Spread(header, CentreYAt)) * Spread(header, ScaleYAt);
            TilePolynomial.Sum(first, second, new TwoQuartets { V = x }, new TwoQuartets { V = y }, out parts[pair]);
            headers[pair] = header;
        }

        Vector512<double> scaleX = OfLanes(headers, ScaleXAt);
        Vector512<double> scaleY = OfLanes(headers, ScaleYAt);
        Unsafe.SkipInit(out thermal);
        Sum(parts[0].Value, parts[1].Value, parts[2].Value, parts[3].Value).CopyTo(thermal.Value);
        (Sum(parts[0].X, parts[1].X, parts[2].X, parts[3].X) * scaleX).CopyTo(thermal.X);
        (Sum(parts[0].Y, parts[1].Y, parts[2].Y, parts[3].Y) * scaleY).CopyTo(thermal.Y);
        (Sum(parts[0].XX, parts[1].XX, parts[2].XX, parts[3].XX) * (scaleX * scaleX)).CopyTo(thermal.XX);
        (Sum(parts[0].XY, parts[1].XY, parts[2].XY, parts[3].XY) * scaleX * scaleY).CopyTo(thermal.XY);
        (Sum(parts[0].YY, parts[1].YY, parts[2].YY, parts[3].YY) * (2 * scaleY * scaleY)).CopyTo(thermal.YY);
    }

    /// <summary>As in <see cref="Tiles.Find"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<int> CellsOf(Vector512<double> logX, Vector512<double> logTau)
    {
        Vector256<int> column = Avx512F.ConvertToVector256Int32WithTruncation((logX - Create(MinLogX)) * CellsPerLogX);
        Vector256<int> row = Avx512F.ConvertToVector256Int32WithTruncation(
            (logTau - Create(MinLogTau)) * CellsPerLogTau
        );
        if (
            Vector256.GreaterThanOrEqualAny(column.AsUInt32(), Vector256.Create((uint)Columns))
            || Vector256.GreaterThanOrEqualAny(row.AsUInt32(), Vector256.Create((uint)Rows))
        )
        {
            throw Tiles.Outside();
        }

        return column * Rows + row;
    }

    /// <summary>One place of each point's header, four times over.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<double> Spread(Vector512<double> headers, long place) =>
        Avx512F.PermuteVar8x64(headers, Create(0L, 0, 0, 0, 4, 4, 4, 4) + Create(place));

    /// <summary>One place of each lane's header.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<double> OfLanes(in OfEachPair<Vector512<double>> headers, long place)
    {
        Vector512<long> places = Create(0L, 4, 8, 12, 0, 4, 8, 12) + Create(place);
        Vector256<double> lower = Avx512F.PermuteVar8x64x2(headers[0], places, headers[1]).GetLower();
        Vector256<double> upper = Avx512F.PermuteVar8x64x2(headers[2], places, headers[3]).GetLower();
        return TwoQuartets.Join(lower, upper);
    }

    /// <summary>The sum of each lane's quartet, as (first + second) + (third + fourth).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<double> Sum(TwoQuartets a, TwoQuartets b, TwoQuartets c, TwoQuartets d) =>
        SumNeighbours(SumNeighbours(a.V, b.V), SumNeighbours(c.V, d.V));

    /// <summary>Adds the sixteen elements two by two.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<double> SumNeighbours(Vector512<double> a, Vector512<double> b) =>
        Avx512F.PermuteVar8x64x2(a, Create(0L, 2, 4, 6, 8, 10, 12, 14), b)
        + Avx512F.PermuteVar8x64x2(a, Create(1L, 3, 5, 7, 9, 11, 13, 15), b);

    [InlineArray(Pairs)]
    private struct OfEachPair<T>
    {
        private T _first;
    }
}
