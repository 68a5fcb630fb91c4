using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;
using static System.Runtime.Intrinsics.Vector512;
using static Eos.Numbers.Templates.Fused;
using static Eos.Numbers.Templates.Math512;
using Lane = System.Runtime.Intrinsics.Vector512<double>;

namespace Eos.Numbers.Templates;

/// <summary>A number with its first and second derivatives in one variable.</summary>
internal struct Curve512 : IReal<Curve512>
{
    public Lane V;
    public Lane D;
    public Lane DD;

    public static int Width => LaneCount;

    [MethodImpl(AggressiveInlining)]
    public static implicit operator Curve512(double value) => new() { V = Create(value) };

    [MethodImpl(AggressiveInlining)]
    public static Curve512 operator -(in Curve512 a, double b) => a + -b;

    [MethodImpl(AggressiveInlining)]
    public static Curve512 operator /(in Curve512 a, double b) => a * (1 / b);

    [MethodImpl(AggressiveInlining)]
    public static LaneMask operator <(in Curve512 a, in Curve512 b) => Less(a.V, b.V);

    [MethodImpl(AggressiveInlining)]
    public static LaneMask operator >(in Curve512 a, in Curve512 b) => Less(b.V, a.V);

    [MethodImpl(AggressiveInlining)]
    public static Curve512 Load(ReadOnlySpan<double> lanes) => new() { V = Read(lanes) };

    [MethodImpl(AggressiveInlining)]
    public static void Store(in Curve512 x, Span<double> lanes) => Write(x.V, lanes);

    [MethodImpl(AggressiveInlining)]
    public static Curve512 operator -(in Curve512 a)
    {
        Curve512 r;
        r.V = -a.V;
        r.D = -a.D;
        r.DD = -a.DD;
        return r;
    }

    [MethodImpl(AggressiveInlining)]
    public static Curve512 operator +(in Curve512 a, in Curve512 b)
    {
        Curve512 r;
        r.V = a.V + b.V;
        r.D = a.D + b.D;
        r.DD = a.DD + b.DD;
        return r;
    }

    [MethodImpl(AggressiveInlining)]
    public static Curve512 operator +(in Curve512 a, double b)
    {
        Curve512 r;
        r.V = a.V + Create(b);
        r.D = a.D;
        r.DD = a.DD;
        return r;
    }

    [MethodImpl(AggressiveInlining)]
    public static Curve512 operator +(double a, in Curve512 b)
    {
        Curve512 r;
        r.V = Create(a) + b.V;
        r.D = b.D;
        r.DD = b.DD;
        return r;
    }

    [MethodImpl(AggressiveInlining)]
    public static Curve512 operator -(in Curve512 a, in Curve512 b)
    {
        Curve512 r;
        r.V = a.V - b.V;
        r.D = a.D - b.D;
        r.DD = a.DD - b.DD;
        return r;
    }

    [MethodImpl(AggressiveInlining)]
    public static Curve512 operator -(double a, in Curve512 b)
    {
        Curve512 r;
        r.V = Create(a) - b.V;
        r.D = -b.D;
        r.DD = -b.DD;
        return r;
    }

    [MethodImpl(AggressiveInlining)]
    public static Curve512 operator *(in Curve512 a, double b)
    {
        Lane factor = Create(b);
        Curve512 r;
        r.V = a.V * factor;
        r.D = a.D * factor;
        r.DD = a.DD * factor;
        return r;
    }

    [MethodImpl(AggressiveInlining)]
    public static Curve512 operator *(double a, in Curve512 b)
    {
        Lane factor = Create(a);
        Curve512 r;
        r.V = b.V * factor;
        r.D = b.D * factor;
        r.DD = b.DD * factor;
        return r;
    }

    [MethodImpl(AggressiveInlining)]
    public static Curve512 operator *(in Curve512 a, in LaneValues b)
    {
        Lane factor = Read(b);
        Curve512 r;
        r.V = a.V * factor;
        r.D = a.D * factor;
        r.DD = a.DD * factor;
        return r;
    }

    [MethodImpl(AggressiveInlining)]
    public static Curve512 operator *(in LaneValues a, in Curve512 b)
    {
        Lane factor = Read(a);
        Curve512 r;
        r.V = b.V * factor;
        r.D = b.D * factor;
        r.DD = b.DD * factor;
        return r;
    }

    [MethodImpl(AggressiveInlining)]
    public static Curve512 operator +(in Curve512 a, in LaneValues b)
    {
        Curve512 r;
        r.V = a.V + Read(b);
        r.D = a.D;
        r.DD = a.DD;
        return r;
    }

    [MethodImpl(AggressiveInlining)]
    public static Curve512 operator +(in LaneValues a, in Curve512 b)
    {
        Curve512 r;
        r.V = Read(a) + b.V;
        r.D = b.D;
        r.DD = b.DD;
        return r;
    }

    [MethodImpl(AggressiveInlining)]
    public static Curve512 Scale(in Curve512 x, in Curve512 factor)
    {
        Curve512 r;
        r.V = x.V * factor.V;
        r.D = x.D * factor.V;
        r.DD = x.DD * factor.V;
        return r;
    }

    [MethodImpl(AggressiveInlining)]
    public static Curve512 operator *(in Curve512 a, in Curve512 b)
    {
        Curve512 r;
        r.V = a.V * b.V;
        r.D = FusedMultiplyAdd(a.D, b.V, a.V * b.D);
        r.DD = FusedMultiplyAdd(a.D + a.D, b.D, FusedMultiplyAdd(a.DD, b.V, a.V * b.DD));
        return r;
    }

    [MethodImpl(AggressiveInlining)]
    public static Curve512 operator /(in Curve512 a, in Curve512 b)
    {
        Lane inverse = Create(1.0) / b.V;
        Curve512 r;
        r.V = a.V * inverse;
        r.D = MinusProduct(a.D, r.V, b.D) * inverse;
        r.DD = MinusProduct(MinusProduct(a.DD, r.V, b.DD), r.D + r.D, b.D) * inverse;
        return r;
    }

    [MethodImpl(AggressiveInlining)]
    public static Curve512 operator /(double a, in Curve512 b)
    {
        Lane minusInverse = Create(-1.0) / b.V;
        Curve512 r;
        r.V = minusInverse * Create(-a);
        r.D = r.V * b.D * minusInverse;
        r.DD = FusedMultiplyAdd(r.D + r.D, b.D, r.V * b.DD) * minusInverse;
        return r;
    }

    [MethodImpl(AggressiveInlining)]
    public static Curve512 Select(LaneMask mask, in Curve512 ifSet, in Curve512 otherwise)
    {
        var set = Expand(mask);
        Curve512 r;
        r.V = ConditionalSelect(set, ifSet.V, otherwise.V);
        r.D = ConditionalSelect(set, ifSet.D, otherwise.D);
        r.DD = ConditionalSelect(set, ifSet.DD, otherwise.DD);
        return r;
    }

    [MethodImpl(AggressiveInlining)]
    public static Curve512 Variable(Lane value) => new() { V = value, D = Create(1.0) };

    [MethodImpl(AggressiveInlining)]
    public static Curve512 Sqrt(in Curve512 x)
    {
        Curve512 r;
        r.V = Root(x.V);
        Lane slope = Create(0.5) / r.V;
        r.D = x.D * slope;
        r.DD = MinusProduct(x.DD, r.D + r.D, r.D) * slope;
        return r;
    }

    [MethodImpl(AggressiveInlining)]
    public static Curve512 Exp(in Curve512 x)
    {
        Lane exponential = Exponential(x.V);
        return Growing(x, exponential, exponential);
    }

    [MethodImpl(AggressiveInlining)]
    public static Curve512 ExpM1(in Curve512 x) =>
        Growing(x, ExponentialMinusOne(x.V, out Lane exponential), exponential);

    [MethodImpl(AggressiveInlining)]
    public static Curve512 Log(in Curve512 x) => Logarithmic(x, NaturalLog(x.V), Create(1.0) / x.V);

    [MethodImpl(AggressiveInlining)]
    public static Curve512 Log1P(in Curve512 x) => Logarithmic(x, LogOfOnePlus(x.V), Create(1.0) / (x.V + Create(1.0)));

    [MethodImpl(AggressiveInlining)]
    public static Curve512 Atan(in Curve512 x)
    {
        Lane slope = Create(1.0) / FusedMultiplyAdd(x.V, x.V, Create(1.0));
        Curve512 r;
        r.V = Arctangent(x.V);
        r.D = x.D * slope;
        r.DD = FusedMultiplyAdd(-(x.V + x.V) * r.D, r.D, x.DD * slope);
        return r;
    }

    [MethodImpl(AggressiveInlining)]
    public static Curve512 Polynomial(in Curve512 x, ReadOnlySpan<double> coefficients)
    {
        Lane slope = Create(coefficients[^1]);
        Lane halfCurvature = Create(0.0);
        if (coefficients.Length == 1)
        {
            return new() { V = slope };
        }

        Curve512 r;
        r.V = FusedMultiplyAdd(slope, x.V, Create(coefficients[^2]));
        for (int i = coefficients.Length - 3; i >= 0; i--)
        {
            halfCurvature = FusedMultiplyAdd(halfCurvature, x.V, slope);
            slope = FusedMultiplyAdd(slope, x.V, r.V);
            r.V = FusedMultiplyAdd(r.V, x.V, Create(coefficients[i]));
        }

        r.D = slope * x.D;
        r.DD = FusedMultiplyAdd((halfCurvature + halfCurvature) * x.D, x.D, slope * x.DD);
        return r;
    }

    public static Curve512 Chain(in Curve512 x, in Curve512 y, in Partials<Curve512> partials) =>
        new()
        {
            V = partials.Value.V,
            D = partials.X.V * x.D + partials.Y.V * y.D,
            DD =
                partials.X.V * x.DD
                + partials.Y.V * y.DD
                + partials.XX.V * x.D * x.D
                + partials.XY.V * x.D * (y.D + y.D)
                + partials.YY.V * y.D * y.D,
        };

    public static Curve512 Apply<TFunction>(in TFunction function, in Curve512 x)
        where TFunction : struct, IFunction => Unsafe.AsRef(in function).Of(x);

    public static void Apply<TFunctions>(in TFunctions functions, in Curve512 x, Span<Curve512> results)
        where TFunctions : struct, IFunctions => Unsafe.AsRef(in functions).Of(new(in x), results);

    public static void ApplyToValues<TFunctions>(
        in TFunctions functions,
        ReadOnlySpan<Curve512> arguments,
        Span<Curve512> results
    )
        where TFunctions : struct, IFunctions => Unsafe.AsRef(in functions).Of(arguments, results);

    [MethodImpl(AggressiveInlining)]
    private static Curve512 Growing(in Curve512 x, Lane value, Lane exponential)
    {
        Curve512 r;
        r.V = value;
        r.D = exponential * x.D;
        r.DD = FusedMultiplyAdd(r.D, x.D, exponential * x.DD);
        return r;
    }

    [MethodImpl(AggressiveInlining)]
    private static Curve512 Logarithmic(in Curve512 x, Lane value, Lane slope)
    {
        Curve512 r;
        r.V = value;
        r.D = x.D * slope;
        r.DD = MinusProduct(x.DD * slope, r.D, r.D);
        return r;
    }
}
