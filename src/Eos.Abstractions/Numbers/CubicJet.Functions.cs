using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Eos.Numbers;

/// <summary>The functions of a cubic jet, each by the chain rule.</summary>
internal partial struct CubicJet<TPlain>
{
    public static void SetPowerLaw(ref CubicJet<TPlain> r, in TPlain value, double a, double b)
    {
        r.Value = value;
        r.ByV = value * a;
        r.ByT = value * b;
        r.ByVV = r.ByV * (a - 1);
        r.ByVT = r.ByV * b;
        r.ByTT = r.ByT * (b - 1);
        r.ByVVV = r.ByVV * (a - 2);
        r.ByVVT = r.ByVV * b;
        r.ByVTT = r.ByTT * a;
        r.ByTTT = r.ByTT * (b - 2);
    }

    public static CubicJet<TPlain> Logarithm(in TPlain value, double a, double b) =>
        new()
        {
            Value = value,
            ByV = a,
            ByT = b,
            ByVV = -a,
            ByTT = -b,
            ByVVV = 2 * a,
            ByTTT = 2 * b,
        };

    // The root and the logarithms are differentiated by x over its value, since 1/x³ could overflow.
    public static CubicJet<TPlain> Sqrt(in CubicJet<TPlain> x)
    {
        TPlain root = TPlain.Sqrt(x.Value);
        return Compose(Times(x, 1 / x.Value), root, 0.5 * root, -0.25 * root, 0.375 * root);
    }

    public static CubicJet<TPlain> Log(in CubicJet<TPlain> x) =>
        Compose(Times(x, 1 / x.Value), TPlain.Log(x.Value), 1, -1, 2);

    public static CubicJet<TPlain> Log1P(in CubicJet<TPlain> x) =>
        Compose(Times(x, 1 / (1 + x.Value)), TPlain.Log1P(x.Value), 1, -1, 2);

    public static CubicJet<TPlain> Exp(in CubicJet<TPlain> x)
    {
        TPlain exponential = TPlain.Exp(x.Value);
        return Compose(x, exponential, exponential, exponential, exponential);
    }

    public static CubicJet<TPlain> ExpM1(in CubicJet<TPlain> x) => Exp(x) with { Value = TPlain.ExpM1(x.Value) };

    public static CubicJet<TPlain> Atan(in CubicJet<TPlain> x) => Compose(x, CubicCurve<TPlain>.AtanAt(x.Value));

    public static CubicJet<TPlain> Polynomial(in CubicJet<TPlain> x, ReadOnlySpan<double> coefficients) =>
        Compose(x, CubicCurve<TPlain>.PolynomialAt(x.Value, coefficients));

    public static CubicJet<TPlain> Apply<TFunction>(in TFunction function, in CubicJet<TPlain> x)
        where TFunction : struct, IFunction =>
        Compose(x, Unsafe.AsRef(in function).Of(CubicCurve<TPlain>.Variable(x.Value)));

    public static void Apply<TFunctions>(in TFunctions functions, in CubicJet<TPlain> x, Span<CubicJet<TPlain>> results)
        where TFunctions : struct, IFunctions
    {
        // The narrower results borrow the start of the caller's buffer, and are widened from the last.
        Span<CubicCurve<TPlain>> curves = MemoryMarshal.Cast<CubicJet<TPlain>, CubicCurve<TPlain>>(results)[
            ..results.Length
        ];
        var variable = CubicCurve<TPlain>.Variable(x.Value);
        Unsafe.AsRef(in functions).Of(new(in variable), curves);
        for (int i = results.Length - 1; i >= 0; i--)
        {
            results[i] = Compose(x, curves[i]);
        }
    }

    public static void ApplyToValues<TFunctions>(
        in TFunctions functions,
        ReadOnlySpan<CubicJet<TPlain>> arguments,
        Span<CubicJet<TPlain>> results
    )
        where TFunctions : struct, IFunctions
    {
        int count = arguments.Length + results.Length;
        var scratch = new Scratch<TPlain>(stackalloc TPlain[Scratch<TPlain>.OnStack(count)], count);
        Span<TPlain> plainArguments = scratch.Values[..arguments.Length];
        Span<TPlain> plainResults = scratch.Values[arguments.Length..];
        for (int i = 0; i < arguments.Length; i++)
        {
            plainArguments[i] = arguments[i].Value;
        }

        Unsafe.AsRef(in functions).Of<TPlain>(plainArguments, plainResults);
        for (int i = 0; i < results.Length; i++)
        {
            results[i] = Constant(plainResults[i]);
        }

        scratch.Return();
    }

    /// <summary>Without third partials the third derivatives are NaN, which the evaluator takes as unknown.</summary>
    public static CubicJet<TPlain> Chain(
        in CubicJet<TPlain> x,
        in CubicJet<TPlain> y,
        in Partials<CubicJet<TPlain>> partials
    ) =>
        Chain(x, y, partials, default) with
        {
            ByVVV = double.NaN,
            ByVVT = double.NaN,
            ByVTT = double.NaN,
            ByTTT = double.NaN,
        };

    /// <summary>Taylor's series to the third order, in the changes of x and y.</summary>
    public static CubicJet<TPlain> Chain(
        in CubicJet<TPlain> x,
        in CubicJet<TPlain> y,
        in Partials<CubicJet<TPlain>> partials,
        in ThirdPartials<CubicJet<TPlain>> third
    )
    {
        CubicJet<TPlain> dx = x with { Value = 0 };
        CubicJet<TPlain> dy = y with { Value = 0 };
        CubicJet<TPlain> inX = Compose(dx, partials.Value.Value, partials.X.Value, partials.XX.Value, third.XXX.Value);
        CubicJet<TPlain> inY = Compose(dy, 0, partials.Y.Value, partials.YY.Value, third.YYY.Value);
        CubicJet<TPlain> mixed =
            Constant(partials.XY.Value) + Times(dx, 0.5 * third.XXY.Value) + Times(dy, 0.5 * third.XYY.Value);
        return inX + inY + dx * dy * mixed;
    }

    private static CubicJet<TPlain> Compose(in CubicJet<TPlain> x, CubicCurve<TPlain> f) =>
        Compose(x, f.Value, f.First, f.Second, f.Third);

    /// <summary>Faà di Bruno's formula, from a function's value and its first three derivatives at x.</summary>
    private static CubicJet<TPlain> Compose(
        in CubicJet<TPlain> x,
        TPlain value,
        TPlain first,
        TPlain second,
        TPlain third
    )
    {
        // The changes of the first derivative with V and with T, and then their own.
        TPlain firstByV = second * x.ByV;
        TPlain firstByT = second * x.ByT;
        TPlain firstByVV = third * x.ByV * x.ByV + second * x.ByVV;
        TPlain firstByTT = third * x.ByT * x.ByT + second * x.ByTT;

        CubicJet<TPlain> r;
        r.Value = value;
        r.ByV = first * x.ByV;
        r.ByT = first * x.ByT;
        r.ByVV = first * x.ByVV + firstByV * x.ByV;
        r.ByVT = first * x.ByVT + firstByV * x.ByT;
        r.ByTT = first * x.ByTT + firstByT * x.ByT;
        r.ByVVV = first * x.ByVVV + 2 * firstByV * x.ByVV + firstByVV * x.ByV;
        r.ByVVT = first * x.ByVVT + 2 * firstByV * x.ByVT + firstByVV * x.ByT;
        r.ByVTT = first * x.ByVTT + 2 * firstByT * x.ByVT + firstByTT * x.ByV;
        r.ByTTT = first * x.ByTTT + 2 * firstByT * x.ByTT + firstByTT * x.ByT;
        return r;
    }
}
