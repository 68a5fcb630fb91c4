using System.Diagnostics;
using Eos.Evaluation;

namespace Eos.Inversion;

/// <summary>The quantities that an inversion steers by, which lead each row in this order.</summary>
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

/// <summary>What is computed for each <see cref="SolverColumn"/>.</summary>
internal static class SolverQuantities
{
    public static Quantity[] InOrder() => [.. Enum.GetValues<SolverColumn>().Select(FormulaOf).Select(Quantities.Of)];

    private static Formula FormulaOf(SolverColumn column) =>
        column switch
        {
            SolverColumn.Rho => Formula.Rho,
            SolverColumn.T => Formula.T,
            SolverColumn.SolidFraction => Formula.SolidFraction,
            SolverColumn.Gamma => Formula.Gamma,
            SolverColumn.F => Formula.F,
            SolverColumn.U => Formula.U,
            SolverColumn.P => Formula.P,
            SolverColumn.S => Formula.S,
            SolverColumn.Cv => Formula.Cv,
            SolverColumn.ChiT => Formula.ChiT,
            SolverColumn.ChiRho => Formula.ChiRho,
            SolverColumn.Gamma1 => Formula.Gamma1,
            SolverColumn.Gamma3 => Formula.Gamma3,
            SolverColumn.Eta => Formula.Eta,
            SolverColumn.Ionization => Formula.Ionization,
            _ => throw new UnreachableException($"The solver's column {column} has no formula."),
        };
}
