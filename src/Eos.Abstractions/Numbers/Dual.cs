using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Eos.Numbers;

/// <summary>Any number, with one more derivative. It serves a continued fit, and a step on a tape.</summary>
internal struct Dual<T>(in T value, in T slope) : IReal<Dual<T>>
    where T : unmanaged, IReal<T>
{
    public T Value = value;
    public T Slope = slope;

    public static int Width => T.Width;

    [MethodImpl(AggressiveInlining)]
    public static implicit operator Dual<T>(double value) => new(value, default);

    [MethodImpl(AggressiveInlining)]
    public static Dual<T> operator -(in Dual<T> a) => new(-a.Value, -a.Slope);

    [MethodImpl(AggressiveInlining)]
    public static Dual<T> operator +(in Dual<T> a, in Dual<T> b) => new(a.Value + b.Value, a.Slope + b.Slope);

    [MethodImpl(AggressiveInlining)]
    public static Dual<T> operator +(in Dual<T> a, double b) => new(a.Value + b, a.Slope);

    [MethodImpl(AggressiveInlining)]
    public static Dual<T> operator +(double a, in Dual<T> b) => b + a;

    [MethodImpl(AggressiveInlining)]
    public static Dual<T> operator -(in Dual<T> a, in Dual<T> b) => new(a.Value - b.Value, a.Slope - b.Slope);

    [MethodImpl(AggressiveInlining)]
    public static Dual<T> operator -(in Dual<T> a, double b) => a + -b;

    [MethodImpl(AggressiveInlining)]
    public static Dual<T> operator -(double a, in Dual<T> b) => new(a - b.Value, -b.Slope);

    public static Dual<T> operator *(in Dual<T> a, in Dual<T> b) =>
        new(a.Value * b.Value, a.Slope * b.Value + a.Value * b.Slope);

    [MethodImpl(AggressiveInlining)]
    public static Dual<T> operator *(in Dual<T> a, double b) => new(a.Value * b, a.Slope * b);

    [MethodImpl(AggressiveInlining)]
    public static Dual<T> operator *(double a, in Dual<T> b) => b * a;

    [MethodImpl(AggressiveInlining)]
    public static Dual<T> operator /(in Dual<T> a, double b) => a * (1 / b);

    [MethodImpl(AggressiveInlining)]
    public static LaneMask operator <(in Dual<T> a, in Dual<T> b) => a.Value < b.Value;

    [MethodImpl(AggressiveInlining)]
    public static LaneMask operator >(in Dual<T> a, in Dual<T> b) => a.Value > b.Value;

    public static Dual<T> operator /(in Dual<T> a, in Dual<T> b)
    {
        T quotient = a.Value / b.Value;
        return new(quotient, (a.Slope - quotient * b.Slope) / b.Value);
    }

    public static Dual<T> operator /(double a, in Dual<T> b)
    {
        T quotient = a / b.Value;
        return new(quotient, -quotient * (b.Slope / b.Value));
    }

    [MethodImpl(AggressiveInlining)]
    public static Dual<T> operator *(in Dual<T> a, in LaneValues b) => new(a.Value * b, a.Slope * b);

    [MethodImpl(AggressiveInlining)]
    public static Dual<T> operator +(in Dual<T> a, in LaneValues b) => new(a.Value + b, a.Slope);

    public static Dual<T> Select(LaneMask mask, in Dual<T> ifSet, in Dual<T> otherwise) =>
        new(T.Select(mask, ifSet.Value, otherwise.Value), T.Select(mask, ifSet.Slope, otherwise.Slope));

    public static Dual<T> Sqrt(in Dual<T> x)
    {
        T root = T.Sqrt(x.Value);
        return new(root, x.Slope / (2 * root));
    }

    public static Dual<T> Exp(in Dual<T> x)
    {
        T exponential = T.Exp(x.Value);
        return new(exponential, exponential * x.Slope);
    }

    public static Dual<T> ExpM1(in Dual<T> x) => new(T.ExpM1(x.Value), T.Exp(x.Value) * x.Slope);

    public static Dual<T> Log(in Dual<T> x) => new(T.Log(x.Value), x.Slope / x.Value);

    public static Dual<T> Log1P(in Dual<T> x) => new(T.Log1P(x.Value), x.Slope / (1 + x.Value));

    public static Dual<T> Atan(in Dual<T> x) => new(T.Atan(x.Value), x.Slope / (1 + x.Value * x.Value));

    [MethodImpl(AggressiveInlining)]
    public static Dual<T> Load(ReadOnlySpan<double> lanes) => new(T.Load(lanes), default);

    public static void Store(in Dual<T> x, Span<double> lanes) => T.Store(x.Value, lanes);

    public static Dual<T> Scale(in Dual<T> x, in Dual<T> factor) =>
        new(T.Scale(x.Value, factor.Value), T.Scale(x.Slope, factor.Value) + T.Scale(x.Value, factor.Slope));

    public static Dual<T> Polynomial(in Dual<T> x, ReadOnlySpan<double> coefficients)
    {
        Span<double> derivative = stackalloc double[coefficients.Length];
        derivative[^1] = 0;
        for (int i = 1; i < coefficients.Length; i++)
        {
            derivative[i - 1] = i * coefficients[i];
        }

        return new(T.Polynomial(x.Value, coefficients), T.Polynomial(x.Value, derivative) * x.Slope);
    }

    public static Dual<T> Chain(in Dual<T> x, in Dual<T> y, in Partials<Dual<T>> partials)
    {
        Partials<T> f = new()
        {
            Value = partials.Value.Value,
            X = partials.X.Value,
            Y = partials.Y.Value,
            XX = partials.XX.Value,
            XY = partials.XY.Value,
            YY = partials.YY.Value,
        };
        (T fx, T fy) = ChainSlopes.Of(x.Value, y.Value, f);
        return new(T.Chain(x.Value, y.Value, f), fx * x.Slope + fy * y.Slope);
    }

    /// <summary>The function and its slope are both functions of one variable, which is the cheaper way.</summary>
    public static Dual<T> Apply<TFunction>(in TFunction function, in Dual<T> x)
        where TFunction : struct, IFunction
    {
        Unsafe.SkipInit(out TwoNumbers<T> both);
        T.Apply(new WithSlope<TFunction>(function), x.Value, both);
        return new(both[0], both[1] * x.Slope);
    }

    public static void Apply<TFunctions>(in TFunctions functions, in Dual<T> x, Span<Dual<T>> results)
        where TFunctions : struct, IFunctions => Unsafe.AsRef(in functions).Of(new(in x), results);

    public static void ApplyToValues<TFunctions>(
        in TFunctions functions,
        ReadOnlySpan<Dual<T>> arguments,
        Span<Dual<T>> results
    )
        where TFunctions : struct, IFunctions => Unsafe.AsRef(in functions).Of(arguments, results);
}
