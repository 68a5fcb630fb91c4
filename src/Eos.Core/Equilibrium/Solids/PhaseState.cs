namespace Eos.Equilibrium.Solids;

/// <summary>What equilibrium needs to know of one phase, at one composition, volume and temperature.</summary>
/// <param name="Blend">Its composition and volume.</param>
/// <param name="Pressure">P/kT, in 1/cm³.</param>
/// <param name="PressureByT">∂P/∂ln T, over kT.</param>
/// <param name="Mu">Each component's μ/kT.</param>
/// <param name="MuByV">∂μ/∂ln V, over kT.</param>
/// <param name="MuByT">∂μ/∂ln T, over kT.</param>
internal sealed record PhaseState(
    Blend Blend,
    double Pressure,
    double PressureByT,
    double[] Mu,
    double[] MuByV,
    double[] MuByT
)
{
    /// <summary>−V² ∂P/∂V per ion, over kT. By the Gibbs–Duhem relation it is −⟨∂μ/∂ln V⟩.</summary>
    public double Stiffness { get; } = -Simplex.Mean(Blend.Fractions, MuByV);

    public bool IsStable => Stiffness > 0 && double.IsFinite(Stiffness + PressureByT);

    /// <summary>The volume per ion of other fractions at the same pressure, by the partial volumes ∂μ/∂P.</summary>
    public double VolumeOf(double[] fractions) => -Simplex.Mean(fractions, MuByV) / Stiffness * Blend.Volume;

    /// <summary>The entropy per ion of any fractions, in k, by the partial entropies −∂μ/∂T at fixed P.</summary>
    public double EntropyOf(double[] fractions) => VolumeOf(fractions) * PressureByT - Simplex.Mean(fractions, MuByT);
}
