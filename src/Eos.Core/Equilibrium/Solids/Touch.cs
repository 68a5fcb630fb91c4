namespace Eos.Equilibrium.Solids;

/// <summary>A solid that is in equilibrium with the liquid, and the temperature at which it is.</summary>
internal sealed record Touch(double Temperature, TrialSolid Solid)
{
    /// <summary>Every valley at that temperature, the lowest first; none unless they were searched for.</summary>
    public Valley[] Valleys { get; init; } = [];
}
