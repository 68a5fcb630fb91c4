namespace Eos.Equilibrium;

/// <summary>Where the two phases' free energies cross at one density. The latent heat is in kT per ion.</summary>
internal sealed record MeltingPoint(double Temperature, double Gamma, double Eta, double LatentHeat, Validity Flags);
