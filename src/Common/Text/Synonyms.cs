namespace Eos.Common.Text;

/// <summary>Other words for something that Eos has a name for. They are suggested, and never accepted.</summary>
/// <param name="Names">Its names in Eos, between spaces: a flag and a column may differ.</param>
/// <param name="OtherWords">What else people call it. Case, hyphens and underscores do not matter.</param>
internal sealed record Synonyms(string Names, string OtherWords)
{
    /// <summary>The usual words for quantities and for the parts of a model, MESA's among them.</summary>
    public static readonly Synonyms[] Usual =
    [
        new("rho", "density dens den d mass_density ρ"),
        new("T temperature", "temp tmp"),
        new("P pressure", "pres press Pgas Ptot"),
        new("U energy", "E ener eint internal_energy"),
        new("S entropy", "entr"),
        new("H enthalpy", "enth"),
        new("n_e", "xne electron_density"),
        new("abar", "mean_A mean_mass"),
        new("zbar", "mean_Z mean_charge"),
        new("ye", "electron_fraction free_e"),
        new("F", "free_energy helmholtz"),
        new("cv", "heat_capacity specific_heat dE_dT"),
        new("cp", "heat_capacity specific_heat"),
        new("chi_rho", "chi_d"),
        new("gamma1", "gamma gam1 adiabatic_index Γ1"),
        new("gamma3", "gam3 Γ3"),
        new("grad_ad", "grada nabla_ad del_ad adiabatic_gradient"),
        new("sound_speed", "cs csound sound speed_of_sound"),
        new("Gamma", "gam coupling Gamma_i Gamma_m Gamma_melt plasma_coupling Γ"),
        new("Tp_over_T eta", "Tp/T η"),
        new("chi_e", "eta eta_e etaele psi degeneracy η"),
        new("mu", "chemical_potential"),
        new("phase", "state"),
        new("flags", "validity warnings"),
        new("extends", "base parent inherit inherits include from model"),
        new("description", "comment title summary name"),
        new("format-version", "version"),
        new("solid", "crystal"),
        new("liquid", "fluid gas"),
    ];
}
