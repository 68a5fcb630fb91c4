namespace Eos.Inversion;

/// <summary>
/// The quantities that an inversion steers by, which lead each row in this order. Each has the name of its
/// <see cref="Evaluation.Formula"/>, and is computed because it is listed here.
/// </summary>
internal enum SolverColumn
{
    Rho,
    T,
    SolidFraction,
    Gamma,
    F,
    U,
    P,
    S,
    Cv,
    ChiT,
    ChiRho,
    Gamma1,
    Gamma3,
    Eta,
    Ionization,
}
