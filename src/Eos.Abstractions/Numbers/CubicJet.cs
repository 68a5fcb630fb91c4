using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Eos.Numbers;

/// <summary>
/// A number with its derivatives in volume and temperature up to the third, each times its variables. This file has
/// its arithmetic. It runs only where third derivatives are asked for, so it is written once for every width.
/// </summary>
/// <typeparam name="TPlain">The number of the same width without derivatives.</typeparam>
[StructLayout(LayoutKind.Sequential)]
internal partial struct CubicJet<TPlain> : IJet<CubicJet<TPlain>, TPlain>
    where TPlain : unmanaged, IReal<TPlain>
{
    // The first six are in the order of the fields of Derivatives, as which Components reads them.
    public TPlain Value;
    public TPlain ByV;
    public TPlain ByT;
    public TPlain ByVV;
    public TPlain ByVT;
    public TPlain ByTT;
    public TPlain ByVVV;
    public TPlain ByVVT;
    public TPlain ByVTT;
    public TPlain ByTTT;

    public static int Width => TPlain.Width;

    public static bool NeedsThirdPartials => true;

    public readonly ThirdDerivatives<TPlain> Third =>
        new()
        {
            ByVVV = ByVVV,
            ByVVT = ByVVT,
            ByVTT = ByVTT,
            ByTTT = ByTTT,
        };

    [MethodImpl(AggressiveInlining)]
    public static implicit operator CubicJet<TPlain>(double value) => new() { Value = value };

    [MethodImpl(AggressiveInlining)]
    public static CubicJet<TPlain> operator -(in CubicJet<TPlain> a) => Times(a, -1);

    [MethodImpl(AggressiveInlining)]
    public static CubicJet<TPlain> operator +(in CubicJet<TPlain> a, double b) => a with { Value = a.Value + b };

    [MethodImpl(AggressiveInlining)]
    public static CubicJet<TPlain> operator +(double a, in CubicJet<TPlain> b) => b with { Value = a + b.Value };

    [MethodImpl(AggressiveInlining)]
    public static CubicJet<TPlain> operator -(in CubicJet<TPlain> a, double b) => a with { Value = a.Value - b };

    [MethodImpl(AggressiveInlining)]
    public static CubicJet<TPlain> operator -(double a, in CubicJet<TPlain> b) => -b + a;

    [MethodImpl(AggressiveInlining)]
    public static CubicJet<TPlain> operator *(in CubicJet<TPlain> a, double b) => Times(a, b);

    [MethodImpl(AggressiveInlining)]
    public static CubicJet<TPlain> operator *(double a, in CubicJet<TPlain> b) => Times(b, a);

    [MethodImpl(AggressiveInlining)]
    public static CubicJet<TPlain> operator /(in CubicJet<TPlain> a, double b) => Times(a, 1 / b);

    [MethodImpl(AggressiveInlining)]
    public static CubicJet<TPlain> operator /(double a, in CubicJet<TPlain> b) => (CubicJet<TPlain>)a / b;

    [MethodImpl(AggressiveInlining)]
    public static LaneMask operator <(in CubicJet<TPlain> a, in CubicJet<TPlain> b) => a.Value < b.Value;

    [MethodImpl(AggressiveInlining)]
    public static LaneMask operator >(in CubicJet<TPlain> a, in CubicJet<TPlain> b) => a.Value > b.Value;

    [MethodImpl(AggressiveInlining)]
    public static CubicJet<TPlain> operator +(in CubicJet<TPlain> a, in CubicJet<TPlain> b)
    {
        CubicJet<TPlain> r;
        r.Value = a.Value + b.Value;
        r.ByV = a.ByV + b.ByV;
        r.ByT = a.ByT + b.ByT;
        r.ByVV = a.ByVV + b.ByVV;
        r.ByVT = a.ByVT + b.ByVT;
        r.ByTT = a.ByTT + b.ByTT;
        r.ByVVV = a.ByVVV + b.ByVVV;
        r.ByVVT = a.ByVVT + b.ByVVT;
        r.ByVTT = a.ByVTT + b.ByVTT;
        r.ByTTT = a.ByTTT + b.ByTTT;
        return r;
    }

    [MethodImpl(AggressiveInlining)]
    public static CubicJet<TPlain> operator -(in CubicJet<TPlain> a, in CubicJet<TPlain> b)
    {
        CubicJet<TPlain> r;
        r.Value = a.Value - b.Value;
        r.ByV = a.ByV - b.ByV;
        r.ByT = a.ByT - b.ByT;
        r.ByVV = a.ByVV - b.ByVV;
        r.ByVT = a.ByVT - b.ByVT;
        r.ByTT = a.ByTT - b.ByTT;
        r.ByVVV = a.ByVVV - b.ByVVV;
        r.ByVVT = a.ByVVT - b.ByVVT;
        r.ByVTT = a.ByVTT - b.ByVTT;
        r.ByTTT = a.ByTTT - b.ByTTT;
        return r;
    }

    /// <summary>Leibniz's rule.</summary>
    public static CubicJet<TPlain> operator *(in CubicJet<TPlain> a, in CubicJet<TPlain> b)
    {
        CubicJet<TPlain> r;
        r.Value = a.Value * b.Value;
        r.ByV = a.ByV * b.Value + a.Value * b.ByV;
        r.ByT = a.ByT * b.Value + a.Value * b.ByT;
        r.ByVV = a.ByVV * b.Value + a.Value * b.ByVV + 2 * a.ByV * b.ByV;
        r.ByVT = a.ByVT * b.Value + a.Value * b.ByVT + (a.ByV * b.ByT + a.ByT * b.ByV);
        r.ByTT = a.ByTT * b.Value + a.Value * b.ByTT + 2 * a.ByT * b.ByT;
        r.ByVVV = a.ByVVV * b.Value + a.Value * b.ByVVV + CrossVVV(a, b);
        r.ByVVT = a.ByVVT * b.Value + a.Value * b.ByVVT + CrossVVT(a, b);
        r.ByVTT = a.ByVTT * b.Value + a.Value * b.ByVTT + CrossVTT(a, b);
        r.ByTTT = a.ByTTT * b.Value + a.Value * b.ByTTT + CrossTTT(a, b);
        return r;
    }

    /// <summary>Leibniz's rule for a = r·b, solved for r order by order.</summary>
    public static CubicJet<TPlain> operator /(in CubicJet<TPlain> a, in CubicJet<TPlain> b)
    {
        TPlain inverse = 1 / b.Value;
        Unsafe.SkipInit(out CubicJet<TPlain> r);
        r.Value = a.Value * inverse;
        r.ByV = (a.ByV - r.Value * b.ByV) * inverse;
        r.ByT = (a.ByT - r.Value * b.ByT) * inverse;
        r.ByVV = (a.ByVV - r.Value * b.ByVV - 2 * r.ByV * b.ByV) * inverse;
        r.ByVT = (a.ByVT - r.Value * b.ByVT - (r.ByV * b.ByT + r.ByT * b.ByV)) * inverse;
        r.ByTT = (a.ByTT - r.Value * b.ByTT - 2 * r.ByT * b.ByT) * inverse;
        r.ByVVV = (a.ByVVV - r.Value * b.ByVVV - CrossVVV(r, b)) * inverse;
        r.ByVVT = (a.ByVVT - r.Value * b.ByVVT - CrossVVT(r, b)) * inverse;
        r.ByVTT = (a.ByVTT - r.Value * b.ByVTT - CrossVTT(r, b)) * inverse;
        r.ByTTT = (a.ByTTT - r.Value * b.ByTTT - CrossTTT(r, b)) * inverse;
        return r;
    }

    [MethodImpl(AggressiveInlining)]
    public static CubicJet<TPlain> Scale(in CubicJet<TPlain> x, in CubicJet<TPlain> factor) => Times(x, factor.Value);

    public static CubicJet<TPlain> Select(LaneMask mask, in CubicJet<TPlain> ifSet, in CubicJet<TPlain> otherwise)
    {
        CubicJet<TPlain> r;
        r.Value = TPlain.Select(mask, ifSet.Value, otherwise.Value);
        r.ByV = TPlain.Select(mask, ifSet.ByV, otherwise.ByV);
        r.ByT = TPlain.Select(mask, ifSet.ByT, otherwise.ByT);
        r.ByVV = TPlain.Select(mask, ifSet.ByVV, otherwise.ByVV);
        r.ByVT = TPlain.Select(mask, ifSet.ByVT, otherwise.ByVT);
        r.ByTT = TPlain.Select(mask, ifSet.ByTT, otherwise.ByTT);
        r.ByVVV = TPlain.Select(mask, ifSet.ByVVV, otherwise.ByVVV);
        r.ByVVT = TPlain.Select(mask, ifSet.ByVVT, otherwise.ByVVT);
        r.ByVTT = TPlain.Select(mask, ifSet.ByVTT, otherwise.ByVTT);
        r.ByTTT = TPlain.Select(mask, ifSet.ByTTT, otherwise.ByTTT);
        return r;
    }

    static void IReal<CubicJet<TPlain>>.AddLanes(ref CubicJet<TPlain> sum, in CubicJet<TPlain> x, int count)
    {
        TPlain.AddLanes(ref sum.Value, x.Value, count);
        TPlain.AddLanes(ref sum.ByV, x.ByV, count);
        TPlain.AddLanes(ref sum.ByT, x.ByT, count);
        TPlain.AddLanes(ref sum.ByVV, x.ByVV, count);
        TPlain.AddLanes(ref sum.ByVT, x.ByVT, count);
        TPlain.AddLanes(ref sum.ByTT, x.ByTT, count);
        TPlain.AddLanes(ref sum.ByVVV, x.ByVVV, count);
        TPlain.AddLanes(ref sum.ByVVT, x.ByVVT, count);
        TPlain.AddLanes(ref sum.ByVTT, x.ByVTT, count);
        TPlain.AddLanes(ref sum.ByTTT, x.ByTTT, count);
    }

    public static CubicJet<TPlain> Constant(in TPlain value) => new() { Value = value };

    public static CubicJet<TPlain> Load(ReadOnlySpan<double> lanes) => Constant(TPlain.Load(lanes));

    public static void Store(in CubicJet<TPlain> x, Span<double> lanes) => TPlain.Store(x.Value, lanes);

    public static ref readonly Derivatives<TPlain> Components(in CubicJet<TPlain> jet) =>
        ref Unsafe.As<CubicJet<TPlain>, Derivatives<TPlain>>(ref Unsafe.AsRef(in jet));

    [MethodImpl(AggressiveInlining)]
    private static CubicJet<TPlain> Times(in CubicJet<TPlain> a, TPlain factor)
    {
        CubicJet<TPlain> r;
        r.Value = a.Value * factor;
        r.ByV = a.ByV * factor;
        r.ByT = a.ByT * factor;
        r.ByVV = a.ByVV * factor;
        r.ByVT = a.ByVT * factor;
        r.ByTT = a.ByTT * factor;
        r.ByVVV = a.ByVVV * factor;
        r.ByVVT = a.ByVVT * factor;
        r.ByVTT = a.ByVTT * factor;
        r.ByTTT = a.ByTTT * factor;
        return r;
    }

    // The terms of a product's third derivatives in which both factors are differentiated.
    [MethodImpl(AggressiveInlining)]
    private static TPlain CrossVVV(in CubicJet<TPlain> a, in CubicJet<TPlain> b) =>
        3 * (a.ByVV * b.ByV + a.ByV * b.ByVV);

    [MethodImpl(AggressiveInlining)]
    private static TPlain CrossVVT(in CubicJet<TPlain> a, in CubicJet<TPlain> b) =>
        a.ByVV * b.ByT + a.ByT * b.ByVV + 2 * (a.ByVT * b.ByV + a.ByV * b.ByVT);

    [MethodImpl(AggressiveInlining)]
    private static TPlain CrossVTT(in CubicJet<TPlain> a, in CubicJet<TPlain> b) =>
        a.ByTT * b.ByV + a.ByV * b.ByTT + 2 * (a.ByVT * b.ByT + a.ByT * b.ByVT);

    [MethodImpl(AggressiveInlining)]
    private static TPlain CrossTTT(in CubicJet<TPlain> a, in CubicJet<TPlain> b) =>
        3 * (a.ByTT * b.ByT + a.ByT * b.ByTT);
}
