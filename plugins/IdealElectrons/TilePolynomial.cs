using System.Runtime.CompilerServices;
using static Eos.Plugins.IdealElectrons.TileLayout;

namespace Eos.Plugins.IdealElectrons;

/// <summary>A tile's polynomial and its derivatives, in the tile's own coordinates x and y.</summary>
internal static unsafe class TilePolynomial
{
    /// <summary>
    /// Stops the build if the order changes. <see cref="Sum"/> holds a row of coefficients in exactly three quartets
    /// and spells out the derivatives of x⁰ to x¹¹, so it must be rewritten for any other order.
    /// </summary>
    public const uint OrderGuard = Order == 3 * Quartet ? 0 : -1;

    private const int Quartet = 4;

    // Where the coefficients of x⁴ to x⁷ and of x⁸ to x¹¹ start in a row.
    private const int Middle = Quartet;
    private const int High = 2 * Quartet;

    /// <summary>
    /// Horner's rule in y, with two derivatives, on all powers of x at once; then the products with those powers.
    /// low, middle and high go with x⁰ to x³, x⁴ to x⁷ and x⁸ to x¹¹. A suffix Y marks ∂/∂y, and YY marks ½ ∂²/∂y².
    /// </summary>
    /// <param name="first">The first point's tile.</param>
    /// <param name="second">The second's, if there are two.</param>
    /// <param name="x">Each point's x, four times over.</param>
    /// <param name="y">Its y, likewise.</param>
    /// <param name="parts">Each result as four parts that remain to be added. YY is still halved.</param>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static void Sum<T>(double* first, double* second, in T x, in T y, out Partials<T> parts)
        where T : unmanaged, IQuartets<T>
    {
        // The three highest powers of y start the three recurrences.
        T at = y;
        nint row = TileLength - Order;
        T lowYY = T.Load(first + row, second + row);
        T middleYY = T.Load(first + row + Middle, second + row + Middle);
        T highYY = T.Load(first + row + High, second + row + High);
        row -= Order;
        T lowY = T.Fma(lowYY, at, T.Load(first + row, second + row));
        T middleY = T.Fma(middleYY, at, T.Load(first + row + Middle, second + row + Middle));
        T highY = T.Fma(highYY, at, T.Load(first + row + High, second + row + High));
        row -= Order;
        T low = T.Fma(lowY, at, T.Load(first + row, second + row));
        T middle = T.Fma(middleY, at, T.Load(first + row + Middle, second + row + Middle));
        T high = T.Fma(highY, at, T.Load(first + row + High, second + row + High));
        lowY = T.Fma(lowYY, at, lowY);
        middleY = T.Fma(middleYY, at, middleY);
        highY = T.Fma(highYY, at, highY);
        for (row -= Order; row >= HeaderLength; row -= Order)
        {
            lowYY = T.Fma(lowYY, at, lowY);
            middleYY = T.Fma(middleYY, at, middleY);
            highYY = T.Fma(highYY, at, highY);
            lowY = T.Fma(lowY, at, low);
            middleY = T.Fma(middleY, at, middle);
            highY = T.Fma(highY, at, high);
            low = T.Fma(low, at, T.Load(first + row, second + row));
            middle = T.Fma(middle, at, T.Load(first + row + Middle, second + row + Middle));
            high = T.Fma(high, at, T.Load(first + row + High, second + row + High));
        }

        T x2 = x * x;
        T x4 = x2 * x2;
        T powers = T.Fma(
            T.Fma(T.Of(0, 0, 0, 1), x, T.Of(0, 0, 1, 0)),
            x2,
            T.Fma(T.Of(0, 1, 0, 0), x, T.Of(1, 0, 0, 0))
        );
        T x2To5 = powers * x2;
        T x3To6 = x2To5 * x;
        parts.Value = T.Fma(T.Fma(high, x4, middle), x4, low) * powers;
        parts.Y = T.Fma(T.Fma(highY, x4, middleY), x4, lowY) * powers;
        parts.YY = T.Fma(T.Fma(highYY, x4, middleYY), x4, lowYY) * powers;

        // The first derivatives of the powers, n xⁿ⁻¹.
        T lowSlopes = T.Fma(T.Fma(T.Of(0, 0, 0, 3), x, T.Of(0, 0, 2, 0)), x, T.Of(0, 1, 0, 0));
        T middleSlopes = x3To6 * T.Of(4, 5, 6, 7);
        T highSlopes = x3To6 * (x4 * T.Of(8, 9, 10, 11));
        parts.X = T.Fma(low, lowSlopes, T.Fma(middle, middleSlopes, high * highSlopes));
        parts.XY = T.Fma(lowY, lowSlopes, T.Fma(middleY, middleSlopes, highY * highSlopes));

        // The second derivatives, n(n − 1)xⁿ⁻².
        T lowCurvatures = T.Fma(T.Of(0, 0, 0, 6), x, T.Of(0, 0, 2, 0));
        T upper = T.Fma(high, x4 * T.Of(56, 72, 90, 110), middle * T.Of(12, 20, 30, 42));
        parts.XX = T.Fma(low, lowCurvatures, upper * x2To5);
    }
}
