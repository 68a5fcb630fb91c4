using System.Runtime.CompilerServices;
using Eos.State;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Eos;

/// <summary>One species as a one-component plasma at the mixture's electron density and temperature.</summary>
/// <typeparam name="T">The number type.</typeparam>
public readonly ref struct Ion<T>
    where T : unmanaged, IReal<T>
{
    /// <summary>The electrons' variables.</summary>
    public readonly ref readonly Electrons<T> Electrons;

    internal readonly IonFactors Factors;

    internal Ion(ref readonly Electrons<T> electrons, IonFactors factors)
    {
        Electrons = ref electrons;
        Factors = factors;
    }

    /// <summary>The charge, in units of e.</summary>
    public double Z => Factors.Z;

    /// <summary>The mass, in atomic mass units.</summary>
    public double A => Factors.A;

    /// <summary>kT, erg.</summary>
    public ref readonly T KT => ref Electrons.KT;

    /// <summary>The coupling Γ = Γₑ Z^(5/3).</summary>
    public T Gamma
    {
        [MethodImpl(AggressiveInlining)]
        get => Electrons.Gamma * Factors.Gamma;
    }

    /// <summary>√Γ.</summary>
    public T SqrtGamma
    {
        [MethodImpl(AggressiveInlining)]
        get => Electrons.SqrtGamma * Factors.SqrtGamma;
    }

    /// <summary>ln Γ.</summary>
    public T LogGamma
    {
        [MethodImpl(AggressiveInlining)]
        get => Electrons.LogGamma + Factors.LogGamma;
    }

    /// <summary>
    /// ΓkT, erg. Build cold parts from it: it does not depend on temperature, so they add no rounding noise to cv.
    /// </summary>
    public T CoulombEnergy
    {
        [MethodImpl(AggressiveInlining)]
        get => Electrons.CoulombEnergy * Factors.Gamma;
    }

    /// <summary>The quantum parameter η = ħω_p/kT.</summary>
    public T Eta
    {
        [MethodImpl(AggressiveInlining)]
        get => Electrons.Eta * Factors.Eta;
    }

    /// <summary>ln η.</summary>
    public T LogEta
    {
        [MethodImpl(AggressiveInlining)]
        get => Electrons.LogEta + Factors.LogEta;
    }

    /// <summary>ħω_p = ηkT, erg. It does not depend on temperature.</summary>
    public T PlasmonEnergy
    {
        [MethodImpl(AggressiveInlining)]
        get => Electrons.PlasmonEnergy * Factors.Eta;
    }

    /// <summary>ln(nλ³), with n = nₑ/Z and λ the ion's thermal wavelength.</summary>
    public T LogDegeneracy
    {
        [MethodImpl(AggressiveInlining)]
        get => 3 * Electrons.LogEta - 1.5 * Electrons.LogGamma + Factors.LogDegeneracy;
    }
}
