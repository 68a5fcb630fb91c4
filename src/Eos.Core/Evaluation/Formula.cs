namespace Eos.Evaluation;

/// <summary>How the evaluator computes a quantity.</summary>
internal enum Formula
{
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
    Flags,
    SolidFraction,
    Ionization,
    TermFunction,
    TermColumn,
    ChemicalPotential,
    DFdX,
    DPdX,
    DUdX,
}
