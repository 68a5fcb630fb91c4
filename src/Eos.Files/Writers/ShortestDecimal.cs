using System.Numerics;
using System.Runtime.CompilerServices;

namespace Eos.Files.Writers;

/// <summary>
/// For each of a vector of doubles, the decimal with the fewest digits that reads back to it. The idea is that of
/// Giulietti's Schubfach: scale by the power of ten that puts the spacing of doubles between 1 and 10. The numbers that
/// round to this double then include at most one multiple of 10. If they do it is the answer, and otherwise the nearest
/// integer is.
/// </summary>
internal struct ShortestDecimal
{
    public Vector<double> Values;

    /// <summary>
    /// Zero for the few numbers that need more care: close calls, powers of two, whose neighbours are unevenly far,
    /// and all that are not normal.
    /// </summary>
    public Vector<long> IsFound;

    /// <summary>The first of 17 digits, of which the last may be zeros.</summary>
    public Vector<ulong> First;

    /// <summary>The next eight, a byte each from the lowest.</summary>
    public Vector<ulong> Middle;

    /// <summary>The last eight.</summary>
    public Vector<ulong> Last;

    /// <summary>Where the point goes: after so many digits.</summary>
    public Vector<long> BeforePoint;

    private const int MantissaBits = 52;
    private const long FractionBits = (1L << MantissaBits) - 1;
    private const double TwoToMantissaBits = 1L << MantissaBits;

    // The scaled number is good to 1e-7. A call that is closer than this is a tie, or is not made here.
    private const double Doubt = 1e-6;

    // Between these spacings, 2⁻²⁰ and 2²⁹, the scaled numbers are so coarse that every close call is a tie.
    private const long FirstCoarse = Spacing.ExponentOfOne - 20;
    private const long LastCoarse = Spacing.ExponentOfOne + 29;

    public static int Lanes => Vector<double>.Count;

    /// <summary>Takes as many values as there are lanes, or fewer.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Find(ReadOnlySpan<double> values)
    {
        Values = values.Length >= Lanes ? new(values) : Padded(values);
        Vector<long> bits = Vector.AsVectorInt64(Values);
        Vector<long> exponent = (bits >>> MantissaBits) & new Vector<long>(Spacing.Exponents - 1);
        Vector<long> fraction = bits & new Vector<long>(FractionBits);
        (Vector<double> spacing, Vector<double> spacingRest, Vector<long> power) = SpacingsOf(exponent);

        // The scaled number has 16 or 17 digits, and is held as 1e8·high + low.
        Vector<double> mantissa = Vector.AsVectorDouble(fraction) | All(TwoToMantissaBits);
        Vector<double> product = mantissa * spacing;
        Vector<double> rest = Vector.FusedMultiplyAdd(mantissa, spacing, -product) + mantissa * spacingRest;
        Vector<double> high = Vector.Floor(product * 1e-8);
        Vector<double> low = Vector.FusedMultiplyAdd(high, All(-1e8), product) + rest;

        // A tie rounds to the even neighbour, in reading as in writing.
        Vector<double> nearest = Vector.Round(low);
        Vector<double> nearestTen = 10 * Vector.Round(low * 0.1);
        Vector<double> margin = 0.5 * spacing - Vector.Abs(low - nearestTen);
        Vector<long> isEdge = Vector.LessThan(Vector.Abs(margin), All(Doubt));
        Vector<long> isEven = (fraction & Vector<long>.One) - Vector<long>.One;
        Vector<long> takesTen = Vector.ConditionalSelect(isEdge, isEven, Vector.GreaterThan(margin, All(0)));
        Vector<long> isHalfway = Vector.GreaterThan(Vector.Abs(low - nearest), All(0.5 - Doubt));

        Vector<long> isOrdinary = Between(exponent, 1, Spacing.Exponents - 2) & Between(fraction, 1, FractionBits);
        IsFound = isOrdinary & (Between(exponent, FirstCoarse, LastCoarse) | ~(isEdge | isHalfway));
        SetDigits(high, Vector.ConditionalSelect(takesTen, nearestTen, nearest), power);
    }

    private static Vector<double> Padded(ReadOnlySpan<double> values)
    {
        Span<double> lanes = stackalloc double[Lanes];
        lanes.Clear();
        values.CopyTo(lanes);
        return new(lanes);
    }

    /// <summary>Neighbours in a column mostly share their exponent.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (Vector<double> Value, Vector<double> OfRest, Vector<long> Power) SpacingsOf(Vector<long> exponents)
    {
        Vector<double> value = default;
        Vector<double> rest = default;
        Vector<long> power = default;
        Vector<long> isSet = default;
        for (int lane = 0; isSet != Vector<long>.AllBitsSet; lane++)
        {
            long exponent = exponents[lane];
            Spacing spacing = Spacing.OfExponent[exponent];
            Vector<long> hasIt = Vector.Equals(exponents, new(exponent));
            value = Vector.ConditionalSelect(hasIt, All(spacing.Value), value);
            rest = Vector.ConditionalSelect(hasIt, All(spacing.Rest), rest);
            power = Vector.ConditionalSelect(hasIt, new(spacing.Power), power);
            isSet |= hasIt;
        }

        return (value, rest, power);
    }

    /// <summary>From (1e8·high + low)·10^power, where low may have left its eight digits either way.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void SetDigits(Vector<double> high, Vector<double> low, Vector<long> power)
    {
        high += Divide(ref low, 1e8);
        Vector<long> hasSixteen = Vector.LessThan(high, All(1e8));
        Vector<double> scale = Vector.ConditionalSelect(hasSixteen, All(10), All(1));
        low *= scale;
        high = high * scale + Divide(ref low, 1e8);

        First = AsInteger(Divide(ref high, 1e8));
        Middle = EightDigits(high);
        Last = EightDigits(low);
        BeforePoint = power + Vector.ConditionalSelect(hasSixteen, new Vector<long>(16), new(17));
    }

    /// <summary>
    /// The number is split into halves, quarters and eighths, all parts at once. 10486/2²⁰ and 103/2¹⁰ divide exactly
    /// by 100 and by 10, as far as those parts go.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<ulong> EightDigits(Vector<double> number)
    {
        Vector<ulong> firstHalf = AsInteger(Divide(ref number, 1e4));
        Vector<uint> halves = Vector.AsVectorUInt32(firstHalf | AsInteger(number) << 32);
        Vector<uint> hundreds = halves * 10486 >>> 20;
        Vector<ushort> quarters = Vector.AsVectorUInt16(hundreds | (halves - hundreds * 100) << 16);
        Vector<ushort> tens = quarters * 103 >>> 10;
        return Vector.AsVectorUInt64(tens | (quarters - tens * 10) << 8);
    }

    /// <summary>Of whole numbers: returns the quotient, and leaves the remainder.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> Divide(ref Vector<double> number, double divisor)
    {
        // The half keeps an exact multiple clear of rounding.
        Vector<double> quotient = Vector.Floor((number + All(0.5)) * (1 / divisor));
        number -= quotient * divisor;
        return quotient;
    }

    /// <summary>Adding 2⁵² leaves a whole number in the low bits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<ulong> AsInteger(Vector<double> whole) =>
        Vector.AsVectorUInt64((whole + All(TwoToMantissaBits)) ^ All(TwoToMantissaBits));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<long> Between(Vector<long> x, long least, long most) =>
        Vector.GreaterThanOrEqual(x, new(least)) & Vector.LessThanOrEqual(x, new(most));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> All(double value) => new(value);
}
