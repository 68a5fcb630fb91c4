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
    private const int Lanes = 8;
    private const int Pairs = Lanes / 2;

    public static void ThermalPart(
        in LaneValues logX,
        in LaneValues logTau,
        uint lanes,
        out Partials<LaneValues> thermal
    )
    {
        // A lane that is not wanted may lie outside the tiles, so it takes the place of one that is.
        int wanted = (int)uint.TrailingZeroCount(lanes);
        Unsafe.SkipInit(out OfEachPair<Partials<TwoQuartets>> parts);
        Unsafe.SkipInit(out OfEachPair<Vector512<double>> headers);
        for (int pair = 0; pair < Pairs; pair++)
        {
            int a = (lanes >> (2 * pair) & 1) != 0 ? 2 * pair : wanted;
            int b = (lanes >> (2 * pair + 1) & 1) != 0 ? 2 * pair + 1 : wanted;
            double* first = Tiles.Find(logX[a], logTau[a]);
            double* second = Tiles.Find(logX[b], logTau[b]);
            Vector512<double> header = TwoQuartets.Load(first, second).V;
            var x = new TwoQuartets
            {
                V = (Spread(logX[a], logX[b]) - Spread(header, CentreXAt)) * Spread(header, ScaleXAt),
            };
            var y = new TwoQuartets
            {
                V = (Spread(logTau[a], logTau[b]) - Spread(header, CentreYAt)) * Spread(header, ScaleYAt),
            };
            TilePolynomial.Sum(first, second, x, y, out parts[pair]);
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

    /// <summary>Each point's number, four times over.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<double> Spread(double first, double second) =>
        TwoQuartets.Join(Vector256.Create(first), Vector256.Create(second));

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
