using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Eos.Numbers.Templates;

/// <summary>The scalar counterpart of <see cref="Math512"/>.</summary>
internal static class Math64
{
    public const int LaneCount = 1;

    // Below this eˣ nears the subnormal numbers, and counts as 0 as it does on vectors.
    private const double LeastExponent = -708;

    [MethodImpl(AggressiveInlining)]
    public static double Create(double value) => value;

    [MethodImpl(AggressiveInlining)]
    public static double Read(ReadOnlySpan<double> lanes) => lanes[0];

    [MethodImpl(AggressiveInlining)]
    public static double Read(in LaneValues lanes) => LaneValues.Open(lanes)[0];

    [MethodImpl(AggressiveInlining)]
    public static double Spread(double x, int _) => x;

    [MethodImpl(AggressiveInlining)]
    public static void Write(double x, Span<double> lanes) => lanes[0] = x;

    [MethodImpl(AggressiveInlining)]
    public static LaneMask Less(double a, double b) => new(a < b ? 1u : 0, LaneCount);

    [MethodImpl(AggressiveInlining)]
    public static bool Expand(LaneMask mask) => mask.Any;

    [MethodImpl(AggressiveInlining)]
    public static double ConditionalSelect(bool condition, double a, double b) => condition ? a : b;

    [MethodImpl(AggressiveInlining)]
    public static double Root(double x) => Math.Sqrt(x);

    [MethodImpl(AggressiveInlining)]
    public static double Exponential(double x) => x < LeastExponent ? 0 : Math.Exp(x);

    [MethodImpl(AggressiveInlining)]
    public static double NaturalLog(double x) => Math.Log(x);

    [MethodImpl(AggressiveInlining)]
    public static double Arctangent(double x) => Math.Atan(x);

    // The runtime's ExpM1 and LogP1 lose their digits near 0. These undo the rounding of the sum with 1.
    public static double ExponentialMinusOne(double x, out double exponential)
    {
        exponential = Exponential(x);
        if (Math.Abs(x) > 0.5)
        {
            return exponential - 1;
        }

        return exponential == 1 ? x : (exponential - 1) * x / Math.Log(exponential);
    }

    public static double LogOfOnePlus(double x)
    {
        double sum = 1 + x;
        return x is > -0.5 and < 1 ? Math.Log(sum) + (x - (sum - 1)) / sum : Math.Log(sum);
    }
}
