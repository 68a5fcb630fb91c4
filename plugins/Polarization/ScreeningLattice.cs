namespace Eos.Plugins.Polarization;

/// <summary>
/// A lattice's constants a₁ to a₄ and q, from Potekhin and Chabrier 2000 (docs/physics.md#polarization-crystal).
/// </summary>
internal sealed record ScreeningLattice(double A1, double A2, double A3, double A4, double Q)
{
    public static readonly ScreeningLattice Bcc = new(A1: 1.1866, A2: 0.684, A3: 17.9, A4: 41.5, Q: 0.205);
    public static readonly ScreeningLattice Fcc = new(A1: 1.1857, A2: 0.663, A3: 17.1, A4: 40, Q: 0.212);

    public double LogQ { get; } = Math.Log(Q);
}
