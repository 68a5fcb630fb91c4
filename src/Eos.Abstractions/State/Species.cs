namespace Eos;

/// <summary>A kind of fully stripped ion.</summary>
/// <param name="Name">What results and messages call it.</param>
/// <param name="Z">The charge, in units of e.</param>
/// <param name="A">The mass, in atomic mass units.</param>
/// <param name="SpinMultiplicity">The number of spin states.</param>
public sealed record Species(string Name, double Z, double A, double SpinMultiplicity = 1)
{
    /// <summary>Whether the two differ in name at most, and so count as one species.</summary>
    public bool IsSameIonAs(Species other) =>
        Z == other.Z && A == other.A && SpinMultiplicity == other.SpinMultiplicity;
}
