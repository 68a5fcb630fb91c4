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

    internal readonly IonLanes Lanes;

    /// <summary>Null under a formula that all species share, since its lanes may hold several.</summary>
    internal readonly IonFactors? Species;

    /// <summary>The values of that formula's <see cref="IonConstants"/>.</summary>
    internal readonly LaneValues[]? Constants;

    internal Ion(ref readonly Electrons<T> electrons, IonLanes lanes, IonFactors? species, LaneValues[]? constants)
    {
        Electrons = ref electrons;
        Lanes = lanes;
        Species = species;
        Constants = constants;
    }

    /// <summary>The charge, in units of e.</summary>
    /// <exception cref="InvalidOperationException">
    /// All species share the formula, so it must take this through <see cref="IonConstants"/>.
    /// </exception>
    public double Z => (Species ?? throw IonConstants.NoSingleSpecies()).Z;

    /// <summary>The mass, in atomic mass units.</summary>
    /// <inheritdoc cref="Z" path="/exception"/>
    public double A => (Species ?? throw IonConstants.NoSingleSpecies()).A;

    /// <summary>kT, erg.</summary>
    public ref readonly T KT => ref Electrons.KT;

    /// <summary>The coupling Γ = Γₑ Z^(5/3).</summary>
    public T Gamma
    {
        [MethodImpl(AggressiveInlining)]
        get => Electrons.Gamma * Lanes.Gamma;
    }

    /// <summary>√Γ.</summary>
    public T SqrtGamma
    {
        [MethodImpl(AggressiveInlining)]
        get => Electrons.SqrtGamma * Lanes.SqrtGamma;
    }

    /// <summary>ln Γ.</summary>
    public T LogGamma
    {
        [MethodImpl(AggressiveInlining)]
        get => Electrons.LogGamma + Lanes.LogGamma;
    }

    /// <summary>
    /// ΓkT, erg. Build cold parts from it: it does not depend on temperature, so they add no rounding noise to cv.
    /// </summary>
    public T CoulombEnergy
    {
        [MethodImpl(AggressiveInlining)]
        get => Electrons.CoulombEnergy * Lanes.Gamma;
    }

    /// <summary>The quantum parameter η = ħω_p/kT.</summary>
    public T Eta
    {
        [MethodImpl(AggressiveInlining)]
        get => Electrons.Eta * Lanes.Eta;
    }

    /// <summary>ln η.</summary>
    public T LogEta
    {
        [MethodImpl(AggressiveInlining)]
        get => Electrons.LogEta + Lanes.LogEta;
    }

    /// <summary>ħω_p = ηkT, erg. It does not depend on temperature.</summary>
    public T PlasmonEnergy
    {
        [MethodImpl(AggressiveInlining)]
        get => Electrons.PlasmonEnergy * Lanes.Eta;
    }

    /// <summary>ln(nλ³), with n = nₑ/Z and λ the ion's thermal wavelength.</summary>
    public T LogDegeneracy
    {
        [MethodImpl(AggressiveInlining)]
        get => 3 * Electrons.LogEta - 1.5 * Electrons.LogGamma + Lanes.LogDegeneracy;
    }

    /// <summary>This species' value of one of the formula's <see cref="IonConstants"/>.</summary>
    /// <exception cref="InvalidOperationException">The ion does not come from that formula's mixture.</exception>
    public ref readonly LaneValues this[IonConstant constant]
    {
        [MethodImpl(AggressiveInlining)]
        get => ref (Constants ?? throw IonConstants.NoneHere())[constant.Index];
    }
}
