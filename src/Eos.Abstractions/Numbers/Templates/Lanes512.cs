using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;
using static System.Runtime.Intrinsics.Vector512;
using static Eos.Numbers.Templates.Math512;
using Lane = System.Runtime.Intrinsics.Vector512<double>;

namespace Eos.Numbers.Templates;

/// <summary>A number without derivatives.</summary>
internal struct Lanes512 : IReal<Lanes512>
{
    public Lane V;

    public static int Width => LaneCount;

    [MethodImpl(AggressiveInlining)]
    public static implicit operator Lanes512(double value) => new() { V = Create(value) };

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 operator -(in Lanes512 a) => new() { V = -a.V };

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 operator +(in Lanes512 a, in Lanes512 b) => new() { V = a.V + b.V };

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 operator +(in Lanes512 a, double b) => new() { V = a.V + Create(b) };

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 operator +(double a, in Lanes512 b) => new() { V = Create(a) + b.V };

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 operator -(in Lanes512 a, in Lanes512 b) => new() { V = a.V - b.V };

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 operator -(in Lanes512 a, double b) => new() { V = a.V - Create(b) };

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 operator -(double a, in Lanes512 b) => new() { V = Create(a) - b.V };

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 operator *(in Lanes512 a, in Lanes512 b) => new() { V = a.V * b.V };

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 operator *(in Lanes512 a, double b) => new() { V = a.V * b };

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 operator *(double a, in Lanes512 b) => new() { V = b.V * a };

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 operator /(in Lanes512 a, in Lanes512 b) => new() { V = a.V / b.V };

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 operator /(in Lanes512 a, double b) => new() { V = a.V * (1 / b) };

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 operator /(double a, in Lanes512 b) => new() { V = Create(a) / b.V };

    [MethodImpl(AggressiveInlining)]
    public static LaneMask operator <(in Lanes512 a, in Lanes512 b) => Less(a.V, b.V);

    [MethodImpl(AggressiveInlining)]
    public static LaneMask operator >(in Lanes512 a, in Lanes512 b) => Less(b.V, a.V);

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 Select(LaneMask mask, in Lanes512 ifSet, in Lanes512 otherwise) =>
        new() { V = ConditionalSelect(Expand(mask), ifSet.V, otherwise.V) };

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 Sqrt(in Lanes512 x) => new() { V = Root(x.V) };

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 Exp(in Lanes512 x) => new() { V = Exponential(x.V) };

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 ExpM1(in Lanes512 x) => new() { V = ExponentialMinusOne(x.V, out _) };

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 Log(in Lanes512 x) => new() { V = NaturalLog(x.V) };

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 Log1P(in Lanes512 x) => new() { V = LogOfOnePlus(x.V) };

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 Atan(in Lanes512 x) => new() { V = Arctangent(x.V) };

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 Scale(in Lanes512 x, in Lanes512 factor) => new() { V = x.V * factor.V };

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 Chain(in Lanes512 x, in Lanes512 y, in Partials<Lanes512> partials) => partials.Value;

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 Load(ReadOnlySpan<double> lanes) => new() { V = Read(lanes) };

    // The interface's own would keep its callers from being compiled ahead.
    [MethodImpl(AggressiveInlining)]
    public static Lanes512 Load(in LaneValues lanes) => Load(LaneValues.Open(lanes));

    [MethodImpl(AggressiveInlining)]
    public static void Store(in Lanes512 x, Span<double> lanes) => Write(x.V, lanes);

    [MethodImpl(AggressiveInlining)]
    static void IReal<Lanes512>.AddLanes(ref Lanes512 sum, in Lanes512 x, int count)
    {
        Lane total = sum.V;
        for (int lane = 0; lane < count; lane++)
        {
            total += Spread(x.V, lane);
        }

        sum.V = total;
    }

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 Polynomial(in Lanes512 x, ReadOnlySpan<double> coefficients)
    {
        Lane sum = Create(coefficients[^1]);
        for (int i = coefficients.Length - 2; i >= 0; i--)
        {
            sum = FusedMultiplyAdd(sum, x.V, Create(coefficients[i]));
        }

        return new() { V = sum };
    }

    public static Lanes512 Apply<TFunction>(in TFunction function, in Lanes512 x)
        where TFunction : struct, IFunction => Unsafe.AsRef(in function).Of(x);

    public static void Apply<TFunctions>(in TFunctions functions, in Lanes512 x, Span<Lanes512> results)
        where TFunctions : struct, IFunctions => Unsafe.AsRef(in functions).Of(new(in x), results);

    public static void ApplyToValues<TFunctions>(
        in TFunctions functions,
        ReadOnlySpan<Lanes512> arguments,
        Span<Lanes512> results
    )
        where TFunctions : struct, IFunctions => Unsafe.AsRef(in functions).Of(arguments, results);
}
