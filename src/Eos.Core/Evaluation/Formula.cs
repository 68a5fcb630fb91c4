namespace Eos.Evaluation;

/// <summary>How the evaluator computes a quantity. The order of the members means nothing.</summary>
internal enum Formula
{
    // The functions of the state, which PointSet computes. A new member counts as one of these.
    Rho,
    T,
    Phase,
    F,
    U,
    P,
    S,
    Cv,
    Cp,
    ChiT,
    ChiRho,
    Gamma1,
    Gamma3,
    GradAd,
    SoundSpeed,
    Gamma,
    Eta,
    Rs,
    Xr,
    SolidFraction,
    Ionization,

    // What FlagWriter gathers from the state and the terms.
    Flags,
    TermColumn,

    // A ReducedFunction of one term.
    TermFunction,

    // The derivatives by one species, which CompositionSlopes computes.
    ChemicalPotential,
    DFdX,
    DPdX,
    DUdX,
    ChemicalPotentialByV,
    ChemicalPotentialByT,
}
