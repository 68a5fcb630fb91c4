using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Eos.Numbers.Templates;

/// <summary>
/// c − a·b with one rounding, on each width. .NET has no portable name for it, and would negate first.
/// </summary>
internal static class Fused
{
    [MethodImpl(AggressiveInlining)]
    public static Vector512<double> MinusProduct(Vector512<double> c, Vector512<double> a, Vector512<double> b) =>
        Avx512F.IsSupported ? Avx512F.FusedMultiplyAddNegated(a, b, c) : Vector512.FusedMultiplyAdd(-a, b, c);

    [MethodImpl(AggressiveInlining)]
    public static Vector256<double> MinusProduct(Vector256<double> c, Vector256<double> a, Vector256<double> b) =>
        Fma.IsSupported ? Fma.MultiplyAddNegated(a, b, c) : Vector256.FusedMultiplyAdd(-a, b, c);

    [MethodImpl(AggressiveInlining)]
    public static Vector128<double> MinusProduct(Vector128<double> c, Vector128<double> a, Vector128<double> b) =>
        Fma.IsSupported ? Fma.MultiplyAddNegated(a, b, c) : Vector128.FusedMultiplyAdd(-a, b, c);

    [MethodImpl(AggressiveInlining)]
    public static double MinusProduct(double c, double a, double b) => double.MultiplyAddEstimate(-a, b, c);
}
