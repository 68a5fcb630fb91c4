namespace Eos.State;

/// <summary>What turns the electrons' variables into one species', computed when a model is bound.</summary>
internal sealed class IonFactors(Species species)
{
    public readonly double Z = species.Z;
    public readonly double A = species.A;

    // Γ = Γₑ Z^(5/3), and the ions' R_S goes as Z^(7/3).
    public readonly double Gamma = Math.Pow(species.Z, 5.0 / 3);
    public readonly double SevenThirds = Math.Pow(species.Z, 7.0 / 3);
    public readonly double SqrtGamma = Math.Pow(species.Z, 5.0 / 6);
    public readonly double LogGamma = 5.0 / 3 * Math.Log(species.Z);

    // η is √(Z/A) times that of an ion with Z = A.
    public readonly double Eta = Math.Sqrt(species.Z / species.A);
    public readonly double LogEta = 0.5 * Math.Log(species.Z / species.A);

    // What ln(nλ³) has beyond the powers of the electrons' η and Γ.
    public readonly double LogDegeneracy =
        -1.5 * Math.Log(species.A) - Math.Log(species.Z) - 0.5 * Math.Log(6 / Math.PI);
}
