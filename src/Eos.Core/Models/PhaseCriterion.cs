namespace Eos.Models;

/// <summary>What decides between liquid and crystal.</summary>
public enum PhaseCriterion
{
    /// <summary>Solid from a fixed Γ.</summary>
    Gamma,

    /// <summary>The phase of lower free energy, inside a window of Γ.</summary>
    FreeEnergy,

    /// <summary>Always liquid.</summary>
    Liquid,

    /// <summary>Always solid.</summary>
    Solid,
}
