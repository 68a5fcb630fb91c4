using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static System.Runtime.CompilerServices.MethodImplOptions;
using static System.Runtime.Intrinsics.Vector512;
using static Eos.Numbers.Templates.Fused;
using Lane = System.Runtime.Intrinsics.Vector512<double>;

namespace Eos.Numbers.Templates;

/// <summary>
/// Elementary functions on a vector. The polynomials are near-minimax fits over the reduced range, summed in
/// pairs (Estrin's scheme) to keep the chain of dependent instructions short.
/// </summary>
internal static class Math512
{
    public const int LaneCount = 512 / 64;

    // ln 2 in two parts. The first has so few digits that its product with an exponent is exact.
    private const double Ln2High = 0.6931471803691238;
    private const double Ln2Low = 1.9082149292705877e-10;

    private const double InverseLn2 = 1.4426950408889634;
    private const double SqrtHalf = 0.7071067811865476;
    private const double TanEighthPi = 0.41421356237309503;
    private const double TanThreeEighthsPi = 2.414213562373095;
    private const int MantissaBits = 52;

    // Below the first eˣ nears the subnormal numbers, and counts as 0. At the second it is already infinite.
    private const double LeastExponent = -708;
    private const double OverflowingExponent = 709.8;

    // Just above the largest subnormal number.
    private const double LeastNormal = 2.3e-308;

    // From x = 2⁶⁰ on, what rounding took from 1 + x is far below the last digit of the logarithm.
    private const double NegligibleRemainderPower = 60;

    // Adding 1.5·2⁵² rounds to an integer and leaves it in the low bits.
    private const double RoundingShift = 6755399441055744.0;

    [MethodImpl(AggressiveInlining)]
    public static Lane Read(ReadOnlySpan<double> lanes) => Create(lanes);

    [MethodImpl(AggressiveInlining)]
    public static Lane Read(in LaneValues lanes) =>
        LoadUnsafe(in Unsafe.As<LaneValues, double>(ref Unsafe.AsRef(in lanes)));

    /// <summary>One lane's value in every lane.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Lane Spread(in Lane x, int lane) =>
        Create(Unsafe.Add(ref Unsafe.As<Lane, double>(ref Unsafe.AsRef(in x)), lane));

    [MethodImpl(AggressiveInlining)]
    public static void Write(Lane x, Span<double> lanes) => x.CopyTo(lanes);

    [MethodImpl(AggressiveInlining)]
    public static LaneMask Less(Lane a, Lane b) => new((uint)LessThan(a, b).ExtractMostSignificantBits(), LaneCount);

    [MethodImpl(AggressiveInlining)]
    public static Lane Root(Lane x) => Sqrt(x);

    [MethodImpl(AggressiveInlining)]
    public static Lane Expand(LaneMask mask)
    {
        var laneBits = Create<long>([1, 2, 4, 8, 16, 32, 64, 128]);
        return Vector512.Equals(Create((long)mask.Bits) & laneBits, laneBits).AsDouble();
    }

    [MethodImpl(AggressiveInlining)]
    public static Lane Exponential(Lane x)
    {
        Lane fraction = SplitExponential(x, out Lane power);
        return FusedMultiplyAdd(fraction, power, power);
    }

    [MethodImpl(AggressiveInlining)]
    public static Lane ExponentialMinusOne(Lane x, out Lane exponential)
    {
        Lane fraction = SplitExponential(x, out Lane power);
        exponential = FusedMultiplyAdd(fraction, power, power);
        return FusedMultiplyAdd(fraction, power, power - Lane.One);
    }

    [MethodImpl(AggressiveInlining)]
    public static Lane NaturalLog(Lane x)
    {
        Lane f = SplitPowerOfTwo(x, out Lane n, out _);
        return LogOfParts(x, n, f);
    }

    [MethodImpl(AggressiveInlining)]
    public static Lane LogOfOnePlus(Lane x)
    {
        Lane sum = x + Lane.One;
        Lane f = SplitPowerOfTwo(sum, out Lane n, out Lane overPower);

        // What rounding took from the sum is given back.
        Lane matters = LessThan(Abs(n), Create(NegligibleRemainderPower));
        Lane remainder = (x - (sum - Lane.One)) & matters;
        return LogOfParts(sum, n, FusedMultiplyAdd(remainder, overPower & matters, f));
    }

    [MethodImpl(AggressiveInlining)]
    public static Lane Arctangent(Lane x)
    {
        // Turn by 0, 45 or 90 degrees, which leaves |t| ≤ tan 22.5°.
        Lane size = Abs(x);
        Lane steep = GreaterThan(size, Create(TanThreeEighthsPi));
        Lane turned = GreaterThan(size, Create(TanEighthPi));
        Lane t =
            ConditionalSelect(steep, Create(-1.0), size - (turned & Lane.One))
            / ConditionalSelect(steep, size, (turned & size) + Lane.One);
        Lane turn = ConditionalSelect(steep, Create(Math.PI / 2), turned & Create(Math.PI / 4));
        Lane z = t * t;
        Lane z2 = z * z;
        Lane z4 = z2 * z2;
        Lane low = FusedMultiplyAdd(
            FusedMultiplyAdd(Create(0.11111111015187018), z, Create(-0.14285714284665682)),
            z2,
            FusedMultiplyAdd(Create(0.19999999999995516), z, Create(-0.3333333333333333))
        );
        Lane middle = FusedMultiplyAdd(
            FusedMultiplyAdd(Create(0.05858140904866328), z, Create(-0.06664510525508936)),
            z2,
            FusedMultiplyAdd(Create(0.07692183125376892), z, Create(-0.0909090457530649))
        );
        Lane high = FusedMultiplyAdd(
            Create(-0.019175404711104935),
            z2,
            FusedMultiplyAdd(Create(0.03923044778479309), z, Create(-0.050854078345894844))
        );
        Lane series = FusedMultiplyAdd(FusedMultiplyAdd(high, z4, middle), z4, low);
        return (turn + FusedMultiplyAdd(t * z, series, t)) | (x & Create(-0.0));
    }

    /// <summary>Writes eˣ as power·(1 + the value returned).</summary>
    [MethodImpl(AggressiveInlining)]
    private static Lane SplitExponential(Lane x, out Lane power)
    {
        Lane shifted = FusedMultiplyAdd(x, Create(InverseLn2), Create(RoundingShift));
        Lane n = shifted - Create(RoundingShift);
        Lane reduced = FusedMultiplyAdd(n, Create(-Ln2High), x) - n * Create(Ln2Low);

        // The limits are applied last, so that nothing waits for them. Any small r will do beyond them.
        Lane overflows = GreaterThan(x, Create(OverflowingExponent));
        Lane isBeyond = LessThan(x, Create(LeastExponent)) | overflows;
        Lane r = ConditionalSelect(isBeyond, Create(0.25), reduced);
        Lane twoToN = ((shifted.AsInt64() << MantissaBits) + Lane.One.AsInt64()).AsDouble();
        power = ConditionalSelect(isBeyond, overflows & Create(double.PositiveInfinity), twoToN);
        Lane r2 = r * r;
        Lane r4 = r2 * r2;
        Lane low = FusedMultiplyAdd(
            FusedMultiplyAdd(Create(0.008333333333326136), r, Create(0.04166666666666667)),
            r2,
            FusedMultiplyAdd(Create(0.1666666666666667), r, Create(0.5))
        );
        Lane middle = FusedMultiplyAdd(
            FusedMultiplyAdd(Create(2.7557255400206422e-06), r, Create(2.4801587325547743e-05)),
            r2,
            FusedMultiplyAdd(Create(0.00019841269874820627), r, Create(0.0013888888888883748))
        );
        Lane high = FusedMultiplyAdd(
            Create(2.0914686968086876e-09),
            r2,
            FusedMultiplyAdd(Create(2.5105217004720745e-08), r, Create(2.75572736431103e-07))
        );
        return FusedMultiplyAdd(FusedMultiplyAdd(high, r4, middle), r4 * r2, FusedMultiplyAdd(low, r2, r));
    }

    /// <summary>Writes x as 2ⁿ(1 + the value returned), with the bracket between √½ and √2.</summary>
    [MethodImpl(AggressiveInlining)]
    private static Lane SplitPowerOfTwo(Lane x, out Lane n, out Lane overPower)
    {
        var exponentBits = (x.AsInt64() - Create(SqrtHalf).AsInt64()) & Create(-1L << MantissaBits);
        n = ((exponentBits >> MantissaBits) + Create(RoundingShift).AsInt64()).AsDouble() - Create(RoundingShift);
        overPower = (Lane.One.AsInt64() - exponentBits).AsDouble();
        return (x.AsInt64() - exponentBits).AsDouble() - Lane.One;
    }

    /// <summary>ln x, for x = 2ⁿ(1 + f). A subnormal x counts as 0.</summary>
    [MethodImpl(AggressiveInlining)]
    private static Lane LogOfParts(Lane x, Lane n, Lane f)
    {
        Lane s = f / (f + Create(2.0));
        Lane z = s * s;
        Lane z2 = z * z;
        Lane low = FusedMultiplyAdd(
            FusedMultiplyAdd(Create(0.22222211130259878), z, Create(0.2857142862600327)),
            z2,
            FusedMultiplyAdd(Create(0.39999999999899444), z, Create(0.666666666666667))
        );
        Lane high = FusedMultiplyAdd(
            Create(0.14616585424888623),
            z2,
            FusedMultiplyAdd(Create(0.15331710618210773), z, Create(0.18182889455674947))
        );

        // 2s = f − sf keeps the leading term exact. That part is ready before the series, which is added last.
        Lane leading = FusedMultiplyAdd(n, Create(Ln2High), MinusProduct(n * Create(Ln2Low), s, f) + f);
        Lane isOrdinary = GreaterThan(x, Create(LeastNormal)) & LessThan(x, Create(double.PositiveInfinity));
        Lane beyond =
            ConditionalSelect(LessThan(Abs(x), Lane.One), Create(double.NegativeInfinity), x) | LessThan(x, Lane.Zero);
        Lane series = FusedMultiplyAdd(high, z2 * z2, low);
        return FusedMultiplyAdd(s * z, series, ConditionalSelect(isOrdinary, leading, beyond));
    }
}
