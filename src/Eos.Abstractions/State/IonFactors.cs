namespace Eos.State;

/// <summary>What turns the electrons' variables into one species', computed when a model is bound.</summary>
internal sealed class IonFactors
{
    public readonly double Z;
    public readonly double A;
    public readonly double OverA;

    // Γ = Γₑ Z^(5/3), and the ions' R_S goes as Z^(7/3).
    public readonly double FiveThirds;
    public readonly double SevenThirds;

    // η is √(Z/A) times that of an ion with Z = A.
    public readonly double Eta;

    /// <summary>The factors that a formula meets, the same in every lane.</summary>
    public readonly IonLanes Lanes;

    public IonFactors(Species species)
    {
        Z = species.Z;
        A = species.A;
        OverA = 1 / A;
        FiveThirds = Math.Pow(Z, 5.0 / 3);
        SevenThirds = Math.Pow(Z, 7.0 / 3);
        Eta = Math.Sqrt(Z / A);
        Lanes = new(this);
    }
}
