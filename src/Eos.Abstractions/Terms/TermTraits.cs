namespace Eos;

/// <summary>What a term declares about its own smoothness.</summary>
[Flags]
public enum TermTraits
{
    /// <summary>Smooth everywhere.</summary>
    None = 0,

    /// <summary>The free energy or one of its derivatives jumps somewhere.</summary>
    Jumps = 1,

    /// <summary>The derivatives are separate fits, not those of the free energy.</summary>
    ApproximateDerivatives = 2,

    /// <summary>It holds x ln x, so the chemical potential of an absent species is −∞.</summary>
    LogarithmicInFractions = 4,
}
