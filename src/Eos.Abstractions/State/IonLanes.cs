namespace Eos.State;

/// <summary>
/// The factors and offsets that make an ion's variables of the electrons', lane by lane. The lanes hold one species at
/// many points, or many species at one point.
/// </summary>
internal sealed class IonLanes
{
    public LaneValues Gamma;
    public LaneValues SqrtGamma;
    public LaneValues LogGamma;
    public LaneValues Eta;
    public LaneValues LogEta;

    /// <summary>What ln(nλ³) has beyond the powers of the electrons' η and Γ.</summary>
    public LaneValues LogDegeneracy;

    /// <summary>Lanes that are yet to be filled.</summary>
    public IonLanes() { }

    /// <summary>One species in every lane.</summary>
    public IonLanes(IonFactors ion)
    {
        Gamma = LaneValues.Of(ion.FiveThirds);
        SqrtGamma = LaneValues.Of(Math.Pow(ion.Z, 5.0 / 6));
        LogGamma = LaneValues.Of(5.0 / 3 * Math.Log(ion.Z));
        Eta = LaneValues.Of(ion.Eta);
        LogEta = LaneValues.Of(0.5 * Math.Log(ion.Z / ion.A));
        LogDegeneracy = LaneValues.Of(-1.5 * Math.Log(ion.A) - Math.Log(ion.Z) - 0.5 * Math.Log(6 / Math.PI));
    }

    /// <summary>Puts a species into one lane.</summary>
    public void Set(int lane, IonLanes species)
    {
        Gamma.Copy(lane, species.Gamma);
        SqrtGamma.Copy(lane, species.SqrtGamma);
        LogGamma.Copy(lane, species.LogGamma);
        Eta.Copy(lane, species.Eta);
        LogEta.Copy(lane, species.LogEta);
        LogDegeneracy.Copy(lane, species.LogDegeneracy);
    }
}
