namespace Eos.Equilibrium.Solids;

/// <summary>
/// A solid, measured against the liquid at the same temperature. Its own volume need only be near that of the liquid's
/// pressure: what it says is carried to that pressure by its derivatives.
/// </summary>
internal sealed class TrialSolid
{
    public TrialSolid(PhaseState solid, PhaseState liquid)
    {
        State = solid;
        Expansion = (solid.Pressure - liquid.Pressure) * solid.Blend.Volume / solid.Stiffness;

        double[] muAtPressure = Simplex.Add(solid.Mu, Expansion, solid.MuByV);
        double[] excess = Simplex.Add(muAtPressure, -1, liquid.Mu);
        double meanExcess = Simplex.Mean(Fractions, excess);
        Height = meanExcess - Strain / 2;
        Imbalance = Array.ConvertAll(excess, each => each - meanExcess);
        LatentHeat = liquid.EntropyOf(Fractions) - solid.EntropyOf(Fractions);
    }

    public PhaseState State { get; }

    public double[] Fractions => State.Blend.Fractions;

    public double[] LogFractions => State.Blend.LogFractions;

    /// <summary>The change of ln V that brings it to the liquid's pressure.</summary>
    public double Expansion { get; }

    /// <summary>Twice the elastic energy of that change, in kT: about the error left in each μ.</summary>
    public double Strain => State.Stiffness * Expansion * Expansion;

    /// <summary>Its composition, with the volume at the liquid's pressure.</summary>
    public Blend Relaxed => State.Blend with { Volume = State.Blend.Volume * Math.Exp(Expansion) };

    /// <summary>
    /// D = ⟨μ_solid − μ_liquid⟩/kT: its Gibbs energy per ion above the liquid's tangent plane. It forms where D &lt; 0.
    /// </summary>
    public double Height { get; }

    /// <summary>
    /// Each (μ_solid − μ_liquid)/kT − D. This is the gradient of D, and vanishes at the bottom of a valley.
    /// </summary>
    public double[] Imbalance { get; }

    /// <summary>In kT per ion of the solid. It is also ∂(DT)/∂T.</summary>
    public double LatentHeat { get; }

    /// <summary>Where D reaches 0, over the present temperature, by Newton's rule.</summary>
    public double FreezingRatio => 1 - Height / LatentHeat;
}
