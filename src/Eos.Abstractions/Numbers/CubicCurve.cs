using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Eos.Numbers;

/// <summary>
/// A number with its first three derivatives in one variable. A <see cref="CubicJet{TPlain}"/> runs a function of one
/// variable on it, which is a third of the work.
/// </summary>
/// <typeparam name="TPlain">The number of the same width without derivatives.</typeparam>
internal readonly struct CubicCurve<TPlain>(TPlain value, TPlain first, TPlain second, TPlain third)
    : IReal<CubicCurve<TPlain>>
    where TPlain : unmanaged, IReal<TPlain>
{
    public readonly TPlain Value = value;
    public readonly TPlain First = first;
    public readonly TPlain Second = second;
    public readonly TPlain Third = third;

    public static int Width => TPlain.Width;

    public static bool NeedsThirdPartials => true;

    [MethodImpl(AggressiveInlining)]
    public static implicit operator CubicCurve<TPlain>(double value) => new(value, 0, 0, 0);

    [MethodImpl(AggressiveInlining)]
    public static CubicCurve<TPlain> operator -(in CubicCurve<TPlain> a) => Times(a, -1);

    [MethodImpl(AggressiveInlining)]
    public static CubicCurve<TPlain> operator +(in CubicCurve<TPlain> a, in CubicCurve<TPlain> b) =>
        new(a.Value + b.Value, a.First + b.First, a.Second + b.Second, a.Third + b.Third);

    [MethodImpl(AggressiveInlining)]
    public static CubicCurve<TPlain> operator +(in CubicCurve<TPlain> a, double b) =>
        new(a.Value + b, a.First, a.Second, a.Third);

    [MethodImpl(AggressiveInlining)]
    public static CubicCurve<TPlain> operator +(double a, in CubicCurve<TPlain> b) => b + a;

    [MethodImpl(AggressiveInlining)]
    public static CubicCurve<TPlain> operator -(in CubicCurve<TPlain> a, in CubicCurve<TPlain> b) =>
        new(a.Value - b.Value, a.First - b.First, a.Second - b.Second, a.Third - b.Third);

    [MethodImpl(AggressiveInlining)]
    public static CubicCurve<TPlain> operator -(in CubicCurve<TPlain> a, double b) => a + -b;

    [MethodImpl(AggressiveInlining)]
    public static CubicCurve<TPlain> operator -(double a, in CubicCurve<TPlain> b) =>
        new(a - b.Value, -b.First, -b.Second, -b.Third);

    [MethodImpl(AggressiveInlining)]
    public static CubicCurve<TPlain> operator *(in CubicCurve<TPlain> a, in CubicCurve<TPlain> b) =>
        new(
            a.Value * b.Value,
            a.First * b.Value + a.Value * b.First,
            a.Second * b.Value + a.Value * b.Second + 2 * a.First * b.First,
            a.Third * b.Value + a.Value * b.Third + 3 * (a.Second * b.First + a.First * b.Second)
        );

    [MethodImpl(AggressiveInlining)]
    public static CubicCurve<TPlain> operator *(in CubicCurve<TPlain> a, double b) => Times(a, b);

    [MethodImpl(AggressiveInlining)]
    public static CubicCurve<TPlain> operator *(double a, in CubicCurve<TPlain> b) => Times(b, a);

    [MethodImpl(AggressiveInlining)]
    public static CubicCurve<TPlain> operator /(in CubicCurve<TPlain> a, in CubicCurve<TPlain> b)
    {
        TPlain inverse = 1 / b.Value;
        TPlain value = a.Value * inverse;
        TPlain first = (a.First - value * b.First) * inverse;
        TPlain second = (a.Second - value * b.Second - 2 * first * b.First) * inverse;
        TPlain third = (a.Third - value * b.Third - 3 * (second * b.First + first * b.Second)) * inverse;
        return new(value, first, second, third);
    }

    [MethodImpl(AggressiveInlining)]
    public static CubicCurve<TPlain> operator /(in CubicCurve<TPlain> a, double b) => Times(a, 1 / b);

    [MethodImpl(AggressiveInlining)]
    public static CubicCurve<TPlain> operator /(double a, in CubicCurve<TPlain> b) => (CubicCurve<TPlain>)a / b;

    [MethodImpl(AggressiveInlining)]
    public static LaneMask operator <(in CubicCurve<TPlain> a, in CubicCurve<TPlain> b) => a.Value < b.Value;

    [MethodImpl(AggressiveInlining)]
    public static LaneMask operator >(in CubicCurve<TPlain> a, in CubicCurve<TPlain> b) => a.Value > b.Value;

    [MethodImpl(AggressiveInlining)]
    public static CubicCurve<TPlain> Variable(TPlain value) => new(value, 1, 0, 0);

    public static CubicCurve<TPlain> Select(
        LaneMask mask,
        in CubicCurve<TPlain> ifSet,
        in CubicCurve<TPlain> otherwise
    ) =>
        new(
            TPlain.Select(mask, ifSet.Value, otherwise.Value),
            TPlain.Select(mask, ifSet.First, otherwise.First),
            TPlain.Select(mask, ifSet.Second, otherwise.Second),
            TPlain.Select(mask, ifSet.Third, otherwise.Third)
        );

    public static CubicCurve<TPlain> Scale(in CubicCurve<TPlain> x, in CubicCurve<TPlain> factor) =>
        Times(x, factor.Value);

    public static CubicCurve<TPlain> Load(ReadOnlySpan<double> lanes) => new(TPlain.Load(lanes), 0, 0, 0);

    public static void Store(in CubicCurve<TPlain> x, Span<double> lanes) => TPlain.Store(x.Value, lanes);

    // The root and the logarithms are differentiated by x over its value, since 1/x³ could overflow.
    public static CubicCurve<TPlain> Sqrt(in CubicCurve<TPlain> x)
    {
        TPlain root = TPlain.Sqrt(x.Value);
        return Compose(Times(x, 1 / x.Value), new(root, 0.5 * root, -0.25 * root, 0.375 * root));
    }

    public static CubicCurve<TPlain> Log(in CubicCurve<TPlain> x) =>
        Compose(Times(x, 1 / x.Value), new(TPlain.Log(x.Value), 1, -1, 2));

    public static CubicCurve<TPlain> Log1P(in CubicCurve<TPlain> x) =>
        Compose(Times(x, 1 / (1 + x.Value)), new(TPlain.Log1P(x.Value), 1, -1, 2));

    public static CubicCurve<TPlain> Exp(in CubicCurve<TPlain> x)
    {
        TPlain exponential = TPlain.Exp(x.Value);
        return Compose(x, new(exponential, exponential, exponential, exponential));
    }

    public static CubicCurve<TPlain> ExpM1(in CubicCurve<TPlain> x)
    {
        TPlain exponential = TPlain.Exp(x.Value);
        return Compose(x, new(TPlain.ExpM1(x.Value), exponential, exponential, exponential));
    }

    public static CubicCurve<TPlain> Atan(in CubicCurve<TPlain> x) => Compose(x, AtanAt(x.Value));

    public static CubicCurve<TPlain> Polynomial(in CubicCurve<TPlain> x, ReadOnlySpan<double> coefficients) =>
        Compose(x, PolynomialAt(x.Value, coefficients));

    /// <summary>The arctangent of the variable itself.</summary>
    public static CubicCurve<TPlain> AtanAt(TPlain x)
    {
        TPlain first = 1 / (1 + x * x);
        return new(TPlain.Atan(x), first, -2 * x * first * first, (6 * x * x - 2) * first * first * first);
    }

    /// <summary>A polynomial of the variable itself. Horner's rule gives the nth derivative over n!.</summary>
    public static CubicCurve<TPlain> PolynomialAt(TPlain x, ReadOnlySpan<double> coefficients)
    {
        TPlain value = coefficients[^1];
        TPlain first = 0;
        TPlain second = 0;
        TPlain third = 0;
        for (int i = coefficients.Length - 2; i >= 0; i--)
        {
            third = third * x + second;
            second = second * x + first;
            first = first * x + value;
            value = value * x + coefficients[i];
        }

        return new(value, first, 2 * second, 6 * third);
    }

    public static CubicCurve<TPlain> Apply<TFunction>(in TFunction function, in CubicCurve<TPlain> x)
        where TFunction : struct, IFunction => Unsafe.AsRef(in function).Of(x);

    public static void Apply<TFunctions>(
        in TFunctions functions,
        in CubicCurve<TPlain> x,
        Span<CubicCurve<TPlain>> results
    )
        where TFunctions : struct, IFunctions => Unsafe.AsRef(in functions).Of(new(in x), results);

    public static void ApplyToValues<TFunctions>(
        in TFunctions functions,
        ReadOnlySpan<CubicCurve<TPlain>> arguments,
        Span<CubicCurve<TPlain>> results
    )
        where TFunctions : struct, IFunctions => Unsafe.AsRef(in functions).Of(arguments, results);

    /// <summary>Without third partials the third derivative is NaN, which the evaluator takes as unknown.</summary>
    public static CubicCurve<TPlain> Chain(
        in CubicCurve<TPlain> x,
        in CubicCurve<TPlain> y,
        in Partials<CubicCurve<TPlain>> partials
    ) => Chain(x, y, partials, default) + new CubicCurve<TPlain>(0, 0, 0, double.NaN);

    /// <summary>Taylor's series to the third order, in the changes of x and y.</summary>
    public static CubicCurve<TPlain> Chain(
        in CubicCurve<TPlain> x,
        in CubicCurve<TPlain> y,
        in Partials<CubicCurve<TPlain>> partials,
        in ThirdPartials<CubicCurve<TPlain>> third
    )
    {
        var dx = new CubicCurve<TPlain>(0, x.First, x.Second, x.Third);
        var dy = new CubicCurve<TPlain>(0, y.First, y.Second, y.Third);
        CubicCurve<TPlain> inX = Compose(
            dx,
            new(partials.Value.Value, partials.X.Value, partials.XX.Value, third.XXX.Value)
        );
        CubicCurve<TPlain> inY = Compose(dy, new(0, partials.Y.Value, partials.YY.Value, third.YYY.Value));
        CubicCurve<TPlain> ofThird = Times(dx, 0.5 * third.XXY.Value) + Times(dy, 0.5 * third.XYY.Value);
        return inX + inY + Times(dx * dy, partials.XY.Value) + dx * dy * ofThird;
    }

    [MethodImpl(AggressiveInlining)]
    private static CubicCurve<TPlain> Times(in CubicCurve<TPlain> a, TPlain factor) =>
        new(a.Value * factor, a.First * factor, a.Second * factor, a.Third * factor);

    /// <summary>The chain rule, from f with its derivatives at the value of x.</summary>
    [MethodImpl(AggressiveInlining)]
    private static CubicCurve<TPlain> Compose(in CubicCurve<TPlain> x, in CubicCurve<TPlain> f) =>
        new(
            f.Value,
            f.First * x.First,
            f.First * x.Second + f.Second * x.First * x.First,
            f.First * x.Third + (3 * f.Second * x.Second + f.Third * x.First * x.First) * x.First
        );
}
