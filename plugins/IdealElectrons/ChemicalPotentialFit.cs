namespace Eos.Plugins.IdealElectrons;

/// <summary>
/// χ from the density, by Chabrier and Potekhin 1998 (docs/physics.md#the-analytic-method):
/// <code>
/// χ = X(2/(3t^1.5)) − 1.5 ln[1 + τ(1 + q₁√τ + q₂q₃τ)/((1 + τ/2t)(1 + q₂τ))]
/// </code>
/// X is <see cref="InverseFermiHalf"/>.
/// </summary>
internal static class ChemicalPotentialFit
{
    /// <summary>χ at t = kT over the Fermi energy.</summary>
    public static T Chi<T>(in T t, in T tau)
        where T : unmanaged, IReal<T>
    {
        T degeneracy = 1 / (t * T.Sqrt(t));
        T decay = T.Exp(-t);
        T decay2 = decay * decay;

        // q₁ = 1.5/(eᵗ − 1), written in e⁻ᵗ since eᵗ overflows.
        T q1 = -1.5 * decay / T.ExpM1(-t);
        T q2 = 12 + 8 * degeneracy;
        T q3 =
            2 / Math.Cbrt(Math.PI) - (decay2 + 1.612) / (6.192 * T.Pow(t, 0.0944) * decay2 + 5.535 * T.Pow(t, 0.698));

        T nonRelativistic = InverseFermiHalf.Of(2.0 / 3 * degeneracy);
        T correction = tau * (1 + q1 * T.Sqrt(tau) + q2 * q3 * tau) / ((1 + tau / (2 * t)) * (1 + q2 * tau));
        return nonRelativistic - 1.5 * T.Log1P(correction);
    }
}
