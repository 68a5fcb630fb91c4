using System.Runtime.CompilerServices;
using Eos.Numbers;
using Eos.State;

namespace Eos;

/// <summary>Continues a fit past the coupling where it ends, as Skye does (Jermyn et al. 2021).</summary>
public static class Continuation
{
    // The number fraction from which a species' heat capacity counts.
    private const double MainFraction = 0.05;

    // The places of the two functions at the bound.
    private const int Energy = 0;
    private const int Entropy = 1;

    /// <summary>
    /// Raises <see cref="Validity.Continued"/> where a species above a number fraction of 0.05 has a Γ outside the
    /// bounds.
    /// </summary>
    public static void Flag<T>(in Plasma<T> plasma, ref Inspection<T> inspection, double minGamma, double maxGamma)
        where T : unmanaged, IReal<T>
    {
        foreach (int j in plasma.Present)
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
        Unsafe.SkipInit(out TwoNumbers<T> room);
        Span<T> atBound = room;
        var functions = new AtBound<TFormula>(formula, ion.Lanes, ion.Species, ion.Constants, bound);
        T.Apply(functions, ion.Electrons.Xr, atBound);
        return atBound[Energy] - T.TimesCold(ion.KT, atBound[Entropy]);
    }

    /// <summary>The energy and S/k at the bound. They depend on density alone, and are written in x_r.</summary>
    private readonly struct AtBound<TFormula>(
        TFormula formula,
        IonLanes lanes,
        IonFactors? species,
        LaneValues[]? constants,
        double bound
    ) : IFunctions
        where TFormula : struct, IIonFormula
    {
        public void Of<T>(ReadOnlySpan<T> arguments, Span<T> results)
            where T : unmanaged, IReal<T>
        {
            ElectronVariables.AtCoupling(arguments[0], lanes, bound, out Electrons<Dual<T>> electrons);
            Dual<T> f = formula.FreeEnergy(new Ion<Dual<T>>(in electrons, lanes, species, constants));
            results[Energy] = f.Value - f.Slope;
            results[Entropy] = -f.Slope / electrons.KT.Value;
        }
    }
}
