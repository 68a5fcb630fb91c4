namespace Eos.Equilibrium;

/// <summary>What a table of phase equilibria holds, and how it is computed.</summary>
public sealed class EquilibriumOptions
{
    /// <summary>The most threads to use; 1 stays on the caller's. The numbers do not depend on it.</summary>
    public int Threads { get; init; } = 1;

    /// <summary>For <see cref="Freezing"/>: whether the solid's fractions are by number, and not by mass.</summary>
    public bool SolidByNumber { get; init; }

    /// <summary>
    /// For a <see cref="PhaseDiagram"/> of two species: whether to add <c>latent_heat</c> and <c>density_contrast</c>,
    /// which one of three always has.
    /// </summary>
    public bool WithDensityContrast { get; init; }
}
