using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using static System.Runtime.CompilerServices.MethodImplOptions;
using static System.Runtime.Intrinsics.Vector512;
using static Eos.Numbers.Templates.Fused;
using static Eos.Numbers.Templates.Math512;
using Lane = System.Runtime.Intrinsics.Vector512<double>;

namespace Eos.Numbers.Templates;

/// <summary>
/// A number with its derivatives in volume and temperature, each times its variables: DVT is VT∂²/∂V∂T.
/// The operators assign fields and call nothing, since every call spends the JIT's inlining budget.
/// </summary>
internal struct Jet512 : IJet<Jet512, Lanes512>
{
    // In the order of the fields of Derivatives, as which Components reads them.
    public Lane V;
    public Lane DV;
    public Lane DT;
    public Lane DVV;
    public Lane DVT;
    public Lane DTT;

    public static int Width => LaneCount;

    [MethodImpl(AggressiveInlining)]
    public static implicit operator Jet512(double value) => new() { V = Create(value) };

    [MethodImpl(AggressiveInlining)]
    public static Jet512 operator -(in Jet512 a, double b) => a + -b;

    [MethodImpl(AggressiveInlining)]
    public static Jet512 operator /(in Jet512 a, double b) => a * (1 / b);

    [MethodImpl(AggressiveInlining)]
    public static LaneMask operator <(in Jet512 a, in Jet512 b) => Less(a.V, b.V);

    [MethodImpl(AggressiveInlining)]
    public static LaneMask operator >(in Jet512 a, in Jet512 b) => Less(b.V, a.V);

    [MethodImpl(AggressiveInlining)]
    public static Jet512 Load(ReadOnlySpan<double> lanes) => new() { V = Read(lanes) };

    [MethodImpl(AggressiveInlining)]
    public static void Store(in Jet512 x, Span<double> lanes) => Write(x.V, lanes);

    [MethodImpl(AggressiveInlining)]
    public static Jet512 operator -(in Jet512 a)
    {
        Jet512 r;
        r.V = -a.V;
        r.DV = -a.DV;
        r.DT = -a.DT;
        r.DVV = -a.DVV;
        r.DVT = -a.DVT;
        r.DTT = -a.DTT;
        return r;
    }

    [MethodImpl(AggressiveInlining)]
    public static Jet512 operator +(in Jet512 a, in Jet512 b)
    {
        Jet512 r;
        r.V = a.V + b.V;
        r.DV = a.DV + b.DV;
        r.DT = a.DT + b.DT;
        r.DVV = a.DVV + b.DVV;
        r.DVT = a.DVT + b.DVT;
        r.DTT = a.DTT + b.DTT;
        return r;
    }

    [MethodImpl(AggressiveInlining)]
    public static Jet512 operator +(in Jet512 a, double b)
    {
        Jet512 r;
        r.V = a.V + Create(b);
        r.DV = a.DV;
        r.DT = a.DT;
        r.DVV = a.DVV;
        r.DVT = a.DVT;
        r.DTT = a.DTT;
        return r;
    }

    [MethodImpl(AggressiveInlining)]
    public static Jet512 operator +(double a, in Jet512 b)
    {
        Jet512 r;
        r.V = Create(a) + b.V;
        r.DV = b.DV;
        r.DT = b.DT;
        r.DVV = b.DVV;
        r.DVT = b.DVT;
        r.DTT = b.DTT;
        return r;
    }

    [MethodImpl(AggressiveInlining)]
    public static Jet512 operator -(in Jet512 a, in Jet512 b)
    {
        Jet512 r;
        r.V = a.V - b.V;
        r.DV = a.DV - b.DV;
        r.DT = a.DT - b.DT;
        r.DVV = a.DVV - b.DVV;
        r.DVT = a.DVT - b.DVT;
        r.DTT = a.DTT - b.DTT;
        return r;
    }

    [MethodImpl(AggressiveInlining)]
    public static Jet512 operator -(double a, in Jet512 b)
    {
        Jet512 r;
        r.V = Create(a) - b.V;
        r.DV = -b.DV;
        r.DT = -b.DT;
        r.DVV = -b.DVV;
        r.DVT = -b.DVT;
        r.DTT = -b.DTT;
        return r;
    }

    [MethodImpl(AggressiveInlining)]
    public static Jet512 operator *(in Jet512 a, double b)
    {
        Lane factor = Create(b);
        Jet512 r;
        r.V = a.V * factor;
        r.DV = a.DV * factor;
        r.DT = a.DT * factor;
        r.DVV = a.DVV * factor;
        r.DVT = a.DVT * factor;
        r.DTT = a.DTT * factor;
        return r;
    }

    [MethodImpl(AggressiveInlining)]
    public static Jet512 operator *(double a, in Jet512 b)
    {
        Lane factor = Create(a);
        Jet512 r;
        r.V = b.V * factor;
        r.DV = b.DV * factor;
        r.DT = b.DT * factor;
        r.DVV = b.DVV * factor;
        r.DVT = b.DVT * factor;
        r.DTT = b.DTT * factor;
        return r;
    }

    [MethodImpl(AggressiveInlining)]
    public static Jet512 operator *(in Jet512 a, in LaneValues b)
    {
        Lane factor = Read(b);
        Jet512 r;
        r.V = a.V * factor;
        r.DV = a.DV * factor;
        r.DT = a.DT * factor;
        r.DVV = a.DVV * factor;
        r.DVT = a.DVT * factor;
        r.DTT = a.DTT * factor;
        return r;
    }

    [MethodImpl(AggressiveInlining)]
    public static Jet512 operator *(in LaneValues a, in Jet512 b)
    {
        Lane factor = Read(a);
        Jet512 r;
        r.V = b.V * factor;
        r.DV = b.DV * factor;
        r.DT = b.DT * factor;
        r.DVV = b.DVV * factor;
        r.DVT = b.DVT * factor;
        r.DTT = b.DTT * factor;
        return r;
    }

    [MethodImpl(AggressiveInlining)]
    public static Jet512 operator +(in Jet512 a, in LaneValues b)
    {
        Jet512 r;
        r.V = a.V + Read(b);
        r.DV = a.DV;
        r.DT = a.DT;
        r.DVV = a.DVV;
        r.DVT = a.DVT;
        r.DTT = a.DTT;
        return r;
    }

    [MethodImpl(AggressiveInlining)]
    public static Jet512 operator +(in LaneValues a, in Jet512 b)
    {
        Jet512 r;
        r.V = Read(a) + b.V;
        r.DV = b.DV;
        r.DT = b.DT;
        r.DVV = b.DVV;
        r.DVT = b.DVT;
        r.DTT = b.DTT;
        return r;
    }

    [MethodImpl(AggressiveInlining)]
    public static Jet512 Scale(in Jet512 x, in Jet512 factor)
    {
        Jet512 r;
        r.V = x.V * factor.V;
        r.DV = x.DV * factor.V;
        r.DT = x.DT * factor.V;
        r.DVV = x.DVV * factor.V;
        r.DVT = x.DVT * factor.V;
        r.DTT = x.DTT * factor.V;
        return r;
    }

    // Nothing reads the T-derivatives of these arguments, so the compiler drops the steps that would make them.
    [MethodImpl(AggressiveInlining)]
    public static Jet512 Cold(in Jet512 x) =>
        new()
        {
            V = x.V,
            DV = x.DV,
            DVV = x.DVV,
        };

    [MethodImpl(AggressiveInlining)]
    public static Jet512 TimesCold(in Jet512 x, in Jet512 factor)
    {
        Jet512 r;
        r.V = x.V * factor.V;
        r.DV = FusedMultiplyAdd(x.DV, factor.V, x.V * factor.DV);
        r.DT = x.DT * factor.V;
        r.DVV = FusedMultiplyAdd(x.DV + x.DV, factor.DV, FusedMultiplyAdd(x.DVV, factor.V, x.V * factor.DVV));
        r.DVT = FusedMultiplyAdd(x.DT, factor.DV, x.DVT * factor.V);
        r.DTT = x.DTT * factor.V;
        return r;
    }

    [MethodImpl(AggressiveInlining)]
    public static Jet512 operator *(in Jet512 a, in Jet512 b)
    {
        Jet512 r;
        r.V = a.V * b.V;
        r.DV = FusedMultiplyAdd(a.DV, b.V, a.V * b.DV);
        r.DT = FusedMultiplyAdd(a.DT, b.V, a.V * b.DT);
        r.DVV = FusedMultiplyAdd(a.DV + a.DV, b.DV, FusedMultiplyAdd(a.DVV, b.V, a.V * b.DVV));
        r.DVT = FusedMultiplyAdd(a.DV, b.DT, FusedMultiplyAdd(a.DT, b.DV, FusedMultiplyAdd(a.DVT, b.V, a.V * b.DVT)));
        r.DTT = FusedMultiplyAdd(a.DT + a.DT, b.DT, FusedMultiplyAdd(a.DTT, b.V, a.V * b.DTT));
        return r;
    }

    [MethodImpl(AggressiveInlining)]
    public static Jet512 operator /(in Jet512 a, in Jet512 b)
    {
        Lane inverse = Create(1.0) / b.V;
        Jet512 r;
        r.V = a.V * inverse;
        r.DV = MinusProduct(a.DV, r.V, b.DV) * inverse;
        r.DT = MinusProduct(a.DT, r.V, b.DT) * inverse;
        r.DVV = MinusProduct(MinusProduct(a.DVV, r.V, b.DVV), r.DV + r.DV, b.DV) * inverse;
        r.DVT = MinusProduct(MinusProduct(MinusProduct(a.DVT, r.V, b.DVT), r.DT, b.DV), r.DV, b.DT) * inverse;
        r.DTT = MinusProduct(MinusProduct(a.DTT, r.V, b.DTT), r.DT + r.DT, b.DT) * inverse;
        return r;
    }

    [MethodImpl(AggressiveInlining)]
    public static Jet512 operator /(double a, in Jet512 b)
    {
        Lane minusInverse = Create(-1.0) / b.V;
        Jet512 r;
        r.V = minusInverse * Create(-a);
        r.DV = r.V * b.DV * minusInverse;
        r.DT = r.V * b.DT * minusInverse;
        r.DVV = FusedMultiplyAdd(r.DV + r.DV, b.DV, r.V * b.DVV) * minusInverse;
        r.DVT = FusedMultiplyAdd(r.DV, b.DT, FusedMultiplyAdd(r.DT, b.DV, r.V * b.DVT)) * minusInverse;
        r.DTT = FusedMultiplyAdd(r.DT + r.DT, b.DT, r.V * b.DTT) * minusInverse;
        return r;
    }

    [MethodImpl(AggressiveInlining)]
    public static Jet512 Select(LaneMask mask, in Jet512 ifSet, in Jet512 otherwise)
    {
        var set = Expand(mask);
        Jet512 r;
        r.V = ConditionalSelect(set, ifSet.V, otherwise.V);
        r.DV = ConditionalSelect(set, ifSet.DV, otherwise.DV);
        r.DT = ConditionalSelect(set, ifSet.DT, otherwise.DT);
        r.DVV = ConditionalSelect(set, ifSet.DVV, otherwise.DVV);
        r.DVT = ConditionalSelect(set, ifSet.DVT, otherwise.DVT);
        r.DTT = ConditionalSelect(set, ifSet.DTT, otherwise.DTT);
        return r;
    }

    [MethodImpl(AggressiveInlining)]
    static void IReal<Jet512>.AddLanes(ref Jet512 sum, in Jet512 x, int count)
    {
        Jet512 r = sum;
        for (int lane = 0; lane < count; lane++)
        {
            r.V += Spread(x.V, lane);
            r.DV += Spread(x.DV, lane);
            r.DT += Spread(x.DT, lane);
            r.DVV += Spread(x.DVV, lane);
            r.DVT += Spread(x.DVT, lane);
            r.DTT += Spread(x.DTT, lane);
        }

        sum = r;
    }

    [MethodImpl(AggressiveInlining)]
    public static Jet512 Constant(in Lanes512 value) => new() { V = value.V };

    [MethodImpl(AggressiveInlining)]
    public static ref readonly Derivatives<Lanes512> Components(in Jet512 jet) =>
        ref Unsafe.As<Jet512, Derivatives<Lanes512>>(ref Unsafe.AsRef(in jet));

    [MethodImpl(AggressiveInlining)]
    public static void SetPowerLaw(ref Jet512 r, in Lanes512 value, double a, double b)
    {
        // The exponents are constants, so the compiler settles these conditions.
        r.V = value.V;
        if (a != 0)
        {
            r.DV = value.V * a;
            r.DVV = value.V * (a * (a - 1));
        }

        if (b != 0)
        {
            r.DT = value.V * b;
            r.DTT = value.V * (b * (b - 1));
        }

        if (a != 0 && b != 0)
        {
            r.DVT = value.V * (a * b);
        }
    }

    [MethodImpl(AggressiveInlining)]
    public static Jet512 Logarithm(in Lanes512 value, double a, double b) =>
        new()
        {
            V = value.V,
            DV = Create(a),
            DT = Create(b),
            DVV = Create(-a),
            DTT = Create(-b),
        };

    [MethodImpl(AggressiveInlining)]
    public static Jet512 Sqrt(in Jet512 x)
    {
        Jet512 r;
        r.V = Root(x.V);
        Lane slope = Create(0.5) / r.V;
        r.DV = x.DV * slope;
        r.DT = x.DT * slope;
        r.DVV = MinusProduct(x.DVV, r.DV + r.DV, r.DV) * slope;
        r.DVT = MinusProduct(x.DVT, r.DV + r.DV, r.DT) * slope;
        r.DTT = MinusProduct(x.DTT, r.DT + r.DT, r.DT) * slope;
        return r;
    }

    [MethodImpl(AggressiveInlining)]
    public static Jet512 Exp(in Jet512 x)
    {
        Lane exponential = Exponential(x.V);
        return Compose(x, exponential, exponential, exponential);
    }

    [MethodImpl(AggressiveInlining)]
    public static Jet512 ExpM1(in Jet512 x) =>
        Compose(x, ExponentialMinusOne(x.V, out Lane exponential), exponential, exponential);

    [MethodImpl(AggressiveInlining)]
    public static Jet512 Log(in Jet512 x) => Logarithmic(x, NaturalLog(x.V), Create(1.0) / x.V);

    [MethodImpl(AggressiveInlining)]
    public static Jet512 Log1P(in Jet512 x) => Logarithmic(x, LogOfOnePlus(x.V), Create(1.0) / (x.V + Create(1.0)));

    [MethodImpl(AggressiveInlining)]
    public static Jet512 Atan(in Jet512 x)
    {
        Lane slope = Create(1.0) / FusedMultiplyAdd(x.V, x.V, Create(1.0));
        return Compose(x, Arctangent(x.V), slope, -(x.V + x.V) * slope * slope);
    }

    [MethodImpl(AggressiveInlining)]
    public static Jet512 Polynomial(in Jet512 x, ReadOnlySpan<double> coefficients)
    {
        Curve512 f = Curve512.Polynomial(Curve512.Variable(x.V), coefficients);
        return Compose(x, f.V, f.D, f.DD);
    }

    [MethodImpl(AggressiveInlining)]
    public static Jet512 Apply<TFunction>(in TFunction function, in Jet512 x)
        where TFunction : struct, IFunction
    {
        Curve512 f = Unsafe.AsRef(in function).Of(Curve512.Variable(x.V));
        return Compose(x, f.V, f.D, f.DD);
    }

    public static void Apply<TFunctions>(in TFunctions functions, in Jet512 x, Span<Jet512> results)
        where TFunctions : struct, IFunctions
    {
        // The narrower results borrow the start of the caller's buffer, and are widened from the last.
        Span<Curve512> curves = MemoryMarshal.Cast<Jet512, Curve512>(results)[..results.Length];
        Curve512 variable = Curve512.Variable(x.V);
        Unsafe.AsRef(in functions).Of(new(in variable), curves);
        for (int i = results.Length - 1; i >= 0; i--)
        {
            Curve512 f = curves[i];
            results[i] = Compose(x, f.V, f.D, f.DD);
        }
    }

    public static void ApplyToValues<TFunctions>(
        in TFunctions functions,
        ReadOnlySpan<Jet512> arguments,
        Span<Jet512> results
    )
        where TFunctions : struct, IFunctions
    {
        var scratch = new Scratch<Lanes512>(
            stackalloc Lanes512[Scratch<Lanes512>.OnStack(arguments.Length)],
            arguments.Length
        );
        Span<Lanes512> plain = scratch.Values;
        for (int j = 0; j < arguments.Length; j++)
        {
            plain[j].V = arguments[j].V;
        }

        Span<Lanes512> values = MemoryMarshal.Cast<Jet512, Lanes512>(results)[..results.Length];
        Unsafe.AsRef(in functions).Of<Lanes512>(plain, values);
        scratch.Return();
        for (int i = results.Length - 1; i >= 0; i--)
        {
            Lanes512 value = values[i];
            results[i] = Constant(value);
        }
    }

    [MethodImpl(AggressiveInlining)]
    public static Jet512 Chain(in Jet512 x, in Jet512 y, in Partials<Jet512> partials)
    {
        Lane fx = partials.X.V;
        Lane fy = partials.Y.V;
        Lane fxV = FusedMultiplyAdd(partials.XX.V, x.DV, partials.XY.V * y.DV);
        Lane fyV = FusedMultiplyAdd(partials.XY.V, x.DV, partials.YY.V * y.DV);
        Lane fxT = FusedMultiplyAdd(partials.XX.V, x.DT, partials.XY.V * y.DT);
        Lane fyT = FusedMultiplyAdd(partials.XY.V, x.DT, partials.YY.V * y.DT);
        Jet512 r;
        r.V = partials.Value.V;
        r.DV = FusedMultiplyAdd(fx, x.DV, fy * y.DV);
        r.DT = FusedMultiplyAdd(fx, x.DT, fy * y.DT);
        r.DVV = FusedMultiplyAdd(fxV, x.DV, FusedMultiplyAdd(fyV, y.DV, FusedMultiplyAdd(fx, x.DVV, fy * y.DVV)));
        r.DVT = FusedMultiplyAdd(fxV, x.DT, FusedMultiplyAdd(fyV, y.DT, FusedMultiplyAdd(fx, x.DVT, fy * y.DVT)));
        r.DTT = FusedMultiplyAdd(fxT, x.DT, FusedMultiplyAdd(fyT, y.DT, FusedMultiplyAdd(fx, x.DTT, fy * y.DTT)));
        return r;
    }

    [MethodImpl(AggressiveInlining)]
    private static Jet512 Compose(in Jet512 x, Lane value, Lane slope, Lane curvature)
    {
        Jet512 r;
        r.V = value;
        r.DV = slope * x.DV;
        r.DT = slope * x.DT;
        r.DVV = FusedMultiplyAdd(curvature * x.DV, x.DV, slope * x.DVV);
        r.DVT = FusedMultiplyAdd(curvature * x.DV, x.DT, slope * x.DVT);
        r.DTT = FusedMultiplyAdd(curvature * x.DT, x.DT, slope * x.DTT);
        return r;
    }

    [MethodImpl(AggressiveInlining)]
    private static Jet512 Logarithmic(in Jet512 x, Lane value, Lane slope)
    {
        Jet512 r;
        r.V = value;
        r.DV = x.DV * slope;
        r.DT = x.DT * slope;
        r.DVV = MinusProduct(x.DVV * slope, r.DV, r.DV);
        r.DVT = MinusProduct(x.DVT * slope, r.DV, r.DT);
        r.DTT = MinusProduct(x.DTT * slope, r.DT, r.DT);
        return r;
    }
}
