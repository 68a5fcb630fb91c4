using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static System.Runtime.CompilerServices.MethodImplOptions;
using X86 = System.Runtime.Intrinsics.X86;

namespace Eos.Plugins.IdealElectrons;

/// <summary>
/// Four numbers for each of one or two points, on which <see cref="TilePolynomial"/> works. A point gets the same bits
/// either way.
/// </summary>
internal unsafe interface IQuartets<T>
    where T : unmanaged, IQuartets<T>
{
    static abstract T operator *(T a, T b);

    /// <summary>The same four constants for each point.</summary>
    static abstract T Of(double a, double b, double c, double d);

    /// <summary>Each point's four numbers, from its own tile. A single point has no second.</summary>
    static abstract T Load(double* first, double* second);

    /// <summary>a·b + c.</summary>
    static abstract T Fma(T a, T b, T c);
}

internal unsafe struct OneQuartet : IQuartets<OneQuartet>
{
    public Vector256<double> V;

    [MethodImpl(AggressiveInlining)]
    public static OneQuartet operator *(OneQuartet a, OneQuartet b) => new() { V = a.V * b.V };

    [MethodImpl(AggressiveInlining)]
    public static OneQuartet Of(double a, double b, double c, double d) => new() { V = Vector256.Create(a, b, c, d) };

    [MethodImpl(AggressiveInlining)]
    public static OneQuartet Load(double* first, double* second) => new() { V = Vector256.Load(first) };

    [MethodImpl(AggressiveInlining)]
    public static OneQuartet Fma(OneQuartet a, OneQuartet b, OneQuartet c)
    {
        // An old x86 processor would have to emulate the fused form.
        if (X86.X86Base.IsSupported && !X86.Fma.IsSupported)
        {
            return new() { V = a.V * b.V + c.V };
        }

        return new() { V = Vector256.FusedMultiplyAdd(a.V, b.V, c.V) };
    }
}

internal unsafe struct TwoQuartets : IQuartets<TwoQuartets>
{
    public Vector512<double> V;

    [MethodImpl(AggressiveInlining)]
    public static TwoQuartets operator *(TwoQuartets a, TwoQuartets b) => new() { V = a.V * b.V };

    [MethodImpl(AggressiveInlining)]
    public static TwoQuartets Of(double a, double b, double c, double d) =>
        new() { V = Vector512.Create(a, b, c, d, a, b, c, d) };

    [MethodImpl(AggressiveInlining)]
    public static TwoQuartets Load(double* first, double* second) =>
        new() { V = Join(Vector256.Load(first), Vector256.Load(second)) };

    [MethodImpl(AggressiveInlining)]
    public static TwoQuartets Fma(TwoQuartets a, TwoQuartets b, TwoQuartets c) =>
        new() { V = Vector512.FusedMultiplyAdd(a.V, b.V, c.V) };

    /// <summary>Vector512.Create would do, but it starts from a vector in memory.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Vector512<double> Join(Vector256<double> first, Vector256<double> second) =>
        first.ToVector512Unsafe().WithUpper(second);
}
