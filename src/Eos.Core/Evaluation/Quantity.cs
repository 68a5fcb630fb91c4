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

    /// <summary>Which of a term's reduced functions or own columns it is.</summary>
    internal int Part { get; init; }
}

/// <summary>How the evaluator computes a quantity.</summary>
internal enum Formula
{
    Rho, T, Phase, F, U, P, S, Cv, Cp, ChiT, ChiRho, Gamma1, Gamma3, GradAd, SoundSpeed, Gamma, Eta, Rs, Xr, Flags,
    SolidFraction, Ionization, TermFunction, TermColumn,
    ChemicalPotential, DFdX, DPdX, DUdX,
}

/// <summary>The phase of the ions. A <c>phase</c> column holds its number.</summary>
public enum Phase
{
    /// <summary>A liquid or gas.</summary>
    Liquid,

    /// <summary>A crystal.</summary>
    Solid,
}
