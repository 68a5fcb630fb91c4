namespace Eos.Plugins.IdealElectrons;

/// <summary>
/// The χ at which the non-relativistic I_½ equals v, from Antia 1993 (docs/physics.md#the-analytic-method):
/// X = ln(v a(v)/b(v)) for v &lt; 4, and otherwise c(z)/(z d(z)) with z = v^(−⅔).
/// </summary>
internal static class InverseFermiHalf
{
    private const double DiluteLimit = 4;

    // The four polynomials, each with its constant first.
    private static ReadOnlySpan<double> A =>
        [1.999266880833e4, 5.702479099336e3, 6.610132843877e2, 3.818838129486e1, 1];

    private static ReadOnlySpan<double> B => [1.771804140488e4, -2.014785161019e3, 9.130355392717e1, -1.670718177489];

    private static ReadOnlySpan<double> C =>
        [
            -1.277060388085e-2,
            7.187946804945e-2,
            -4.262314235106e-1,
            4.997559426872e-1,
            -1.285579118012,
            -3.930805454272e-1,
            1,
        ];

    private static ReadOnlySpan<double> D =>
        [
            -9.745794806288e-3,
            5.485432756838e-2,
            -3.29946624326e-1,
            4.077841975923e-1,
            -1.145531476975,
            -6.067091689181e-2,
        ];

    public static T Of<T>(in T v)
        where T : unmanaged, IReal<T>
    {
        T z = T.Pow(v, -2.0 / 3);
        T dilute = T.Log(v * T.Polynomial(v, A) / T.Polynomial(v, B));
        T dense = T.Polynomial(z, C) / (z * T.Polynomial(z, D));
        return T.Select(v < DiluteLimit, dilute, dense);
    }
}
