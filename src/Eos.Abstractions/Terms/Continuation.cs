using Eos.Numbers;
using Eos.State;

namespace Eos;

/// <summary>Continues a fit past the coupling where it ends, as Skye does (Jermyn et al. 2021).</summary>
public static class Continuation
{
    // The number fraction from which a species' heat capacity counts.
    private const double MainFraction = 0.05;

    /// <summary>
    /// Raises <see cref="Validity.Continued"/> where a species above a number fraction of 0.05 has a Γ outside the
    /// bounds.
    /// </summary>
    public static void Flag<T>(in Plasma<T> plasma, ref Inspection<T> inspection, double minGamma, double maxGamma)
        where T : unmanaged, IReal<T>
    {
        for (int j = 0; j < plasma.Fractions.Length; j++)
        {
            T gamma = plasma.Ion(j).Gamma;
            LaneMask beyond = (gamma < minGamma) | (gamma > maxGamma);
            inspection.Raise(Validity.Continued, beyond & (plasma.Fractions[j] > MainFraction));
        }
    }

    /// <summary>
    /// F(T_b) + (T − T_b) ∂F/∂T(T_b), where T_b is the temperature at which this species has Γ =
    /// <paramref name="bound"/>. Energy and entropy keep their values at the bound, so the heat capacity is 0.
    /// </summary>
    public static T From<TFormula, T>(TFormula formula, in Ion<T> ion, double bound)
        where TFormula : struct, IIonFormula
        where T : unmanaged, IReal<T>
    {
        Electrons<T> atBound = ElectronVariables.AtCoupling(ion.Electrons, bound / ion.Factors.Gamma);
        ElectronVariables.Warm(atBound, out Electrons<Dual<T>> warming);
        Dual<T> f = formula.FreeEnergy(new Ion<Dual<T>>(in warming, ion.Factors));
        return f.Value - f.Slope + ion.KT * (f.Slope / atBound.KT);
    }
}
