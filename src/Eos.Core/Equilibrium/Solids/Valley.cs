namespace Eos.Equilibrium.Solids;

/// <summary>Where a descent ended.</summary>
internal sealed record Valley(TrialSolid Solid, ValleyKind Kind)
{
    /// <summary>For a false crystal: the weakly coupled component that it has gained most of.</summary>
    public int Culprit { get; init; }

    /// <summary>Whether the fits favour it over the liquid, though it cannot be believed.</summary>
    public bool IsSpurious => Kind is ValleyKind.FalseCrystal or ValleyKind.Bottomless && Solid.Height < 0;
}

/// <summary>Whether the solid at the end of a descent can be believed.</summary>
internal enum ValleyKind
{
    Real,

    /// <summary>Its Γ is below the model's window, where the fits of the two phases cross falsely.</summary>
    OutsideWindow,

    /// <summary>
    /// It gathers a species whose own Γ is below the window, where the crystal's fit falls without bound.
    /// </summary>
    FalseCrystal,

    /// <summary>The descent found no bottom, as at a pole of a mixing rule.</summary>
    Bottomless,
}
