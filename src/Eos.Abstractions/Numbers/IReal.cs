using System.Runtime.CompilerServices;

namespace Eos;

/// <summary>
/// The number a formula is written in. It holds one point or a vector of points (its lanes), and carries
/// whichever derivatives the caller needs, so a formula states only its value.
/// </summary>
/// <typeparam name="T">The number type itself.</typeparam>
public interface IReal<T>
    where T : unmanaged, IReal<T>
{
    /// <summary>How many points the number holds: 1 to <see cref="LaneMask.MaxWidth"/>.</summary>
    static abstract int Width { get; }

    /// <summary>
    /// Whether the number carries third derivatives. Where it does not, <see cref="ThirdPartials{T}"/> are not read and
    /// need not be computed.
    /// </summary>
    static virtual bool NeedsThirdPartials => false;

    /// <summary>A constant.</summary>
    static abstract implicit operator T(double value);

    /// <summary>−a.</summary>
    static abstract T operator -(in T a);

    /// <summary>a + b.</summary>
    static abstract T operator +(in T a, in T b);

    /// <summary>a + b.</summary>
    static abstract T operator +(in T a, double b);

    /// <summary>a + b.</summary>
    static abstract T operator +(double a, in T b);

    /// <summary>a − b.</summary>
    static abstract T operator -(in T a, in T b);

    /// <summary>a − b.</summary>
    static abstract T operator -(in T a, double b);

    /// <summary>a − b.</summary>
    static abstract T operator -(double a, in T b);

    /// <summary>a·b.</summary>
    static abstract T operator *(in T a, in T b);

    /// <summary>a·b.</summary>
    static abstract T operator *(in T a, double b);

    /// <summary>a·b.</summary>
    static abstract T operator *(double a, in T b);

    /// <summary>a/b.</summary>
    static abstract T operator /(in T a, in T b);

    /// <summary>a/b.</summary>
    static abstract T operator /(in T a, double b);

    /// <summary>a/b.</summary>
    static abstract T operator /(double a, in T b);

    /// <summary>a·b.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static virtual T operator *(in LaneValues a, in T b) => b * a;

    /// <summary>a·b.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static virtual T operator *(in T a, in LaneValues b) => T.Scale(a, T.Load(b));

    /// <summary>a + b.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static virtual T operator +(in LaneValues a, in T b) => b + a;

    /// <summary>a + b.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static virtual T operator +(in T a, in LaneValues b) => a + T.Load(b);

    /// <summary>The lanes where the value of a is below that of b.</summary>
    static abstract LaneMask operator <(in T a, in T b);

    /// <summary>The lanes where the value of a is above that of b.</summary>
    static abstract LaneMask operator >(in T a, in T b);

    /// <summary>A branch, lane by lane. The side not taken may be NaN.</summary>
    static abstract T Select(LaneMask mask, in T ifSet, in T otherwise);

    /// <summary>√x.</summary>
    static abstract T Sqrt(in T x);

    /// <summary>eˣ, to 2 ulp; 0 below x = −708.</summary>
    static abstract T Exp(in T x);

    /// <summary>eˣ − 1, to 3 ulp also near 0.</summary>
    static abstract T ExpM1(in T x);

    /// <summary>ln x, to 2 ulp.</summary>
    static abstract T Log(in T x);

    /// <summary>ln(1 + x), to 3 ulp also near 0.</summary>
    static abstract T Log1P(in T x);

    /// <summary>The arctangent, to 3 ulp.</summary>
    static abstract T Atan(in T x);

    /// <summary>x to a constant power, for x &gt; 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static virtual T Pow(in T x, double exponent) => T.Exp(exponent * T.Log(x));

    /// <summary>The hyperbolic tangent, for x &gt; −350.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static virtual T Tanh(in T x)
    {
        T m = T.ExpM1(-2 * x);
        return -m / (2 + m);
    }

    /// <summary>c₀ + c₁x + c₂x² + …</summary>
    static abstract T Polynomial(in T x, ReadOnlySpan<double> coefficients);

    /// <summary>
    /// A faster product, for a factor that depends on neither volume nor temperature, such as a fraction.
    /// </summary>
    static abstract T Scale(in T x, in T factor);

    /// <summary>
    /// The same number, which must not depend on temperature. The work on its T-derivatives is then left out.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static virtual T Cold(in T x) => x;

    /// <summary>A faster product, for a factor that is <see cref="Cold"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static virtual T TimesCold(in T x, in T factor) => x * factor;

    /// <summary>A function of one variable. Faster than writing it out, as the chain rule is applied once.</summary>
    static abstract T Apply<TFunction>(in TFunction function, in T x)
        where TFunction : struct, IFunction;

    /// <summary>Several functions of one variable, which share their work.</summary>
    static abstract void Apply<TFunctions>(in TFunctions functions, in T x, Span<T> results)
        where TFunctions : struct, IFunctions;

    /// <summary>
    /// Functions evaluated without volume and temperature derivatives: faster, for arguments that have none, such as
    /// fractions.
    /// </summary>
    static abstract void ApplyToValues<TFunctions>(in TFunctions functions, ReadOnlySpan<T> arguments, Span<T> results)
        where TFunctions : struct, IFunctions;

    /// <summary>
    /// A function of x and y that is no closed formula, from its own value and derivatives. Where third derivatives are
    /// asked for, those of the whole term then come from finite differences.
    /// </summary>
    static abstract T Chain(in T x, in T y, in Partials<T> partials);

    /// <summary>The same with the function's third derivatives, which spare those finite differences.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static virtual T Chain(in T x, in T y, in Partials<T> partials, in ThirdPartials<T> third) =>
        T.Chain(x, y, partials);

    /// <summary>A number without derivatives, from one value per lane.</summary>
    static abstract T Load(ReadOnlySpan<double> lanes);

    /// <summary>A number without derivatives, from a constant of each lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static virtual T Load(in LaneValues lanes) => T.Load(LaneValues.Open(lanes));

    /// <summary>Writes the value in each lane.</summary>
    static abstract void Store(in T x, Span<double> lanes);

    /// <summary>
    /// Adds the first lanes of x, one after another, to every lane of the sum. Only the numbers that can hold one
    /// point's species side by side have it.
    /// </summary>
    internal static virtual void AddLanes(ref T sum, in T x, int count) => throw new NotSupportedException();
}
