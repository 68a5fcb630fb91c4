namespace Eos.Evaluation;

/// <summary>How the evaluator computes a quantity. The order of the members means nothing.</summary>
internal enum Formula
{
    // What follows from the free energy, in Thermodynamics. A new member counts as one of these.
    F,
    U,
    H,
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

    // What says where a point is, in PointSet.
    Rho,
    T,
    Phase,
    SolidFraction,
    Gamma,
    Eta,
    Rs,
    Xr,
    Ionization,
    ElectronDensity,
    MeanA,
    MeanZ,
    ElectronFraction,

    // What the smoothed Transition gives.
    SmoothPhase,
    LatentByT,
    LatentByRho,

    // What FlagWriter gathers from the state and the terms.
    Flags,
    TermColumn,
    TermColumnSlope,

    // Any other quantity's derivative by ln ρ or ln T.
    Slope,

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
