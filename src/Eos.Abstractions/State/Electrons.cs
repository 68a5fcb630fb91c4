namespace Eos;

/// <summary>
/// The variables that depend on electron density and temperature alone, shared by all terms and species.
/// </summary>
/// <typeparam name="T">The number type.</typeparam>
public struct Electrons<T>
    where T : unmanaged, IReal<T>
{
    /// <summary>kT, erg.</summary>
    public T KT;

    /// <summary>1/nₑ, cm³.</summary>
    public T Volume;

    /// <summary>e²/aₑ = ΓₑkT, erg. It does not depend on temperature.</summary>
    public T CoulombEnergy;

    /// <summary>The coupling Γₑ = e²/(aₑkT).</summary>
    public T Gamma;

    /// <summary>√Γₑ.</summary>
    public T SqrtGamma;

    /// <summary>ln Γₑ.</summary>
    public T LogGamma;

    /// <summary>The density parameter r_s = aₑ/a₀.</summary>
    public T Rs;

    /// <summary>The relativity parameter x_r: the Fermi momentum over mₑc.</summary>
    public T Xr;

    /// <summary>ln x_r.</summary>
    public T LogXr;

    /// <summary>γ_r = √(1 + x_r²).</summary>
    public T LorentzFactor;

    /// <summary>τ = kT/(mₑc²).</summary>
    public T Tau;

    /// <summary>ln τ.</summary>
    public T LogTau;

    /// <summary>θ = 2τ/x_r²: the temperature over the non-relativistic Fermi temperature.</summary>
    public T Theta;

    // ħω_p, η and ln η of an ion with Z = A.
    internal T PlasmonEnergy;
    internal T Eta;
    internal T LogEta;
}
