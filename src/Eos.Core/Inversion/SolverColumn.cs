using System.Diagnostics;
using System.Runtime.CompilerServices;
using Eos.Evaluation;
using Eos.Numbers;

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

    /// <summary>
    /// Every step of every search needs them all, so they are spelled out and not looked up one by one.
    /// </summary>
    public static unsafe void Write<T, TPlain>(
        in PointSet<T, TPlain> points,
        double* results,
        long columnLength,
        int count
    )
        where T : unmanaged, IJet<T, TPlain>
        where TPlain : unmanaged, IReal<TPlain>
    {
        Thermodynamics<TPlain> state = points.Thermodynamics;
        Store(SolverColumn.Rho, points.Rho);
        Store(SolverColumn.T, points.Temperature);
        Store(SolverColumn.SolidFraction, points.SolidFraction);
        Store(SolverColumn.Gamma, points.Gamma);
        Store(SolverColumn.F, state.F);
        Store(SolverColumn.U, state.U);
        Store(SolverColumn.P, state.P);
        Store(SolverColumn.S, state.S);
        Store(SolverColumn.Cv, state.Cv);
        Store(SolverColumn.ChiT, state.ChiT);
        Store(SolverColumn.ChiRho, state.ChiRho);
        Store(SolverColumn.Gamma1, state.Gamma1);
        Store(SolverColumn.Gamma3, state.Gamma3);
        Store(SolverColumn.Eta, points.Eta);
        Store(SolverColumn.Ionization, points.Ionization);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        void Store(SolverColumn column, TPlain value) =>
            LaneCopy.Store(value, results + (int)column * columnLength, count);
    }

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
