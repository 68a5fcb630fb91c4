namespace Eos.Plugins.IdealElectrons;

/// <summary>χ from the density: Chabrier and Potekhin 1998.</summary>
internal static class ChemicalPotentialFit
{
    /// <summary>χ at t = kT over the Fermi energy.</summary>
    public static T Chi<T>(in T t, in T tau)
        where T : unmanaged, IReal<T>
    {
        T degeneracy = 1 / (t * T.Sqrt(t)),
            decay = T.Exp(-t),
            decay2 = decay * decay;
        T q1 = -1.5 * decay / T.ExpM1(-t),
            q2 = 12 + 8 * degeneracy;
        T q3 =
            2 / Math.Cbrt(Math.PI) - (decay2 + 1.612) / (6.192 * T.Pow(t, 0.0944) * decay2 + 5.535 * T.Pow(t, 0.698));
        return InverseFermiHalf(2.0 / 3 * degeneracy)
            - 1.5 * T.Log1P(tau * (1 + q1 * T.Sqrt(tau) + q2 * q3 * tau) / ((1 + tau / (2 * t)) * (1 + q2 * tau)));
    }

    /// <summary>The inverse of the non-relativistic I_½: Antia 1993.</summary>
    private static T InverseFermiHalf<T>(in T v)
        where T : unmanaged, IReal<T>
    {
        T z = T.Pow(v, -2.0 / 3);
        T dilute = T.Log(
            v
                * T.Polynomial(v, [1.999266880833e4, 5.702479099336e3, 6.610132843877e2, 3.818838129486e1, 1])
                / T.Polynomial(v, [1.771804140488e4, -2.014785161019e3, 9.130355392717e1, -1.670718177489])
        );
        T dense =
            T.Polynomial(
                z,
                [
                    -1.277060388085e-2,
                    7.187946804945e-2,
                    -4.262314235106e-1,
                    4.997559426872e-1,
                    -1.285579118012,
                    -3.930805454272e-1,
                    1,
                ]
            )
            / (
                z
                * T.Polynomial(
                    z,
                    [
                        -9.745794806288e-3,
                        5.485432756838e-2,
                        -3.29946624326e-1,
                        4.077841975923e-1,
                        -1.145531476975,
                        -6.067091689181e-2,
                    ]
                )
            );
        return T.Select(v < 4, dilute, dense);
    }
}
