using Eos.Evaluation;

namespace Eos;

/// <summary>An output column.</summary>
/// <param name="Name">Its name in tables and in <see cref="EquationOfState.Select"/>.</param>
/// <param name="Unit">Its cgs unit; empty for a pure number.</param>
/// <param name="Meaning">What it is.</param>
public sealed record Quantity(string Name, string Unit, string Meaning)
{
    internal Formula Formula { get; init; }

    /// <summary>The term or species it belongs to, where it belongs to one.</summary>
    internal int Owner { get; init; }

    /// <summary>Its place in <see cref="Quantities.Reduced"/>, or among its term's own columns.</summary>
    internal int Part { get; init; }

    /// <summary>Which reduced function it is, where its formula is <see cref="Formula.TermFunction"/>.</summary>
    internal ReducedFunction Function { get; init; }

    /// <summary>Whether it is a derivative by the fraction of one species.</summary>
    internal bool IsCompositionSlope =>
        Formula
            is Formula.ChemicalPotential
                or Formula.DFdX
                or Formula.DPdX
                or Formula.DUdX
                or Formula.ChemicalPotentialByV
                or Formula.ChemicalPotentialByT;

    /// <summary>Whether it follows from the state and the total free energy alone.</summary>
    internal bool IsStateFunction =>
        Formula is not (Formula.Flags or Formula.TermColumn or Formula.TermFunction) && !IsCompositionSlope;
}
