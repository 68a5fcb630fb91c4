using System.Runtime.CompilerServices;

namespace Eos.Files.Writers;

/// <summary>
/// Finds the decimal with the fewest digits that reads back to a double. The idea is that of Giulietti's Schubfach:
/// scale by the power of ten that puts the spacing of doubles between 1 and 10. The numbers that round to this double
/// then include at most one multiple of 10. If they do it is the answer, and otherwise the nearest integer is.
/// </summary>
internal static class ShortestDecimal
{
    private const int MantissaBits = 52;
    private const long LeadingBit = 1L << MantissaBits;
    private const int Exponents = 2048;

    // The stored exponent at which doubles are spaced by 1.
    private const int ExponentOfUnitSpacing = 1075;

    // The scaled number is good to 1e-12. A decision that is closer than this is not made here.
    private const double Doubt = 1e-6;

    private static readonly Spacing[] Spacings = ScaledSpacings();

    /// <summary>
    /// |value| = digits·10^power, with 16 or 17 digits, of which the last may be zeros. It is false for the few numbers
    /// that need more care: close calls, powers of two, whose neighbours are unevenly far, and all that are not normal.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryFind(double value, out long digits, out int power)
    {
        long bits = BitConverter.DoubleToInt64Bits(value);
        int exponent = (int)(bits >> MantissaBits) & (Exponents - 1);
        long fraction = bits & (LeadingBit - 1);
        (double spacing, double spacingRest, power) = Spacings[exponent];

        // The scaled number is whole + rest. It is at least 2⁵², so its rounded product is an integer.
        double mantissa = LeadingBit + fraction;
        double product = mantissa * spacing;
        double rest = Math.FusedMultiplyAdd(mantissa, spacing, -product) + mantissa * spacingRest;
        double carry = Math.Round(rest);
        long nearest = double.ConvertToIntegerNative<long>(product) + double.ConvertToIntegerNative<long>(carry);
        double offset = rest - carry;

        // Only the last digit 5 needs the offset to say which multiple of 10 is nearer.
        long nearestTen = (long)((ulong)(nearest + (offset > 0 ? 5 : 4)) / 10 * 10);
        double margin = spacing / 2 - Math.Abs(nearest - nearestTen + offset);
        digits = nearest + (margin > 0 ? 1 : 0) * (nearestTen - nearest);

        bool isOrdinary = fraction != 0 && exponent is not (0 or Exponents - 1);
        return isOrdinary && Math.Abs(margin) > Doubt && Math.Abs(offset) < 0.5 - Doubt;
    }

    private static Spacing[] ScaledSpacings()
    {
        var spacings = new Spacing[Exponents];
        spacings[ExponentOfUnitSpacing] = new(1, 0, Power: 0);
        for (int exponent = ExponentOfUnitSpacing + 1; exponent < Exponents; exponent++)
        {
            Spacing doubled = spacings[exponent - 1].Times(2);
            spacings[exponent] = doubled.Value < 10 ? doubled : doubled.Tenth();
        }

        for (int exponent = ExponentOfUnitSpacing - 1; exponent >= 0; exponent--)
        {
            Spacing halved = spacings[exponent + 1].Times(0.5);
            spacings[exponent] = halved.Value >= 1 ? halved : halved.Times(10) with { Power = halved.Power - 1 };
        }

        return spacings;
    }

    /// <summary>The spacing of doubles, (Value + Rest)·10^Power. The rest holds what Value has no digits for.</summary>
    private readonly record struct Spacing(double Value, double Rest, int Power)
    {
        public Spacing Times(double factor)
        {
            double product = Value * factor;
            return Joined(product, Math.FusedMultiplyAdd(Value, factor, -product) + Rest * factor, Power);
        }

        /// <summary>The same spacing, with a tenth of the value.</summary>
        public Spacing Tenth()
        {
            double quotient = Value / 10;
            return Joined(quotient, (Math.FusedMultiplyAdd(-quotient, 10, Value) + Rest) / 10, Power + 1);
        }

        private static Spacing Joined(double large, double small, int power)
        {
            double sum = large + small;
            return new(sum, small - (sum - large), power);
        }
    }
}
