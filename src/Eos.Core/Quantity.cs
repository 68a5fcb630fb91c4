using Eos.Evaluation;
using Eos.Evaluation.StateSlopes;

namespace Eos;

/// <summary>An output column.</summary>
/// <param name="Name">Its name in tables and in <see cref="EquationOfState.Select"/>.</param>
/// <param name="Unit">Its cgs unit; empty for a pure number.</param>
/// <param name="Meaning">What it is.</param>
public sealed record Quantity(string Name, string Unit, string Meaning)
{
    internal Formula Formula
    {
        get;
        init
        {
            field = value;
            Origin = OriginOf(value);
        }
    }

    /// <summary>The term or species it belongs to, where it belongs to one.</summary>
    internal int Owner { get; init; }

    /// <summary>Its place in <see cref="Quantities.Reduced"/>, or among its term's own columns.</summary>
    internal int Part { get; init; }

    /// <summary>Which reduced function it is, where its formula is <see cref="Formula.TermFunction"/>.</summary>
    internal ReducedFunction Function { get; init; }

    /// <summary>The quantity that it is a derivative of by ln ρ or ln T, if it is one.</summary>
    internal Quantity? SlopeOf { get; init; }

    /// <summary>Which of those two derivatives it is.</summary>
    internal Direction Direction { get; init; }

    /// <summary>The quantity that it is a derivative of, or else itself.</summary>
    internal Quantity Undifferentiated => SlopeOf ?? this;

    internal Origin Origin { get; private init; }

    private static Origin OriginOf(Formula formula) =>
        formula switch
        {
            Formula.Rho or Formula.T or Formula.Phase or Formula.SolidFraction => Origin.Point,
            Formula.Gamma or Formula.Eta or Formula.Rs or Formula.Xr or Formula.Ionization => Origin.Point,
            Formula.ElectronDensity or Formula.MeanA or Formula.MeanZ or Formula.ElectronFraction => Origin.Point,
            Formula.TermFunction => Origin.Term,
            Formula.Flags or Formula.TermColumn or Formula.TermColumnSlope => Origin.Inspection,
            Formula.SmoothPhase or Formula.LatentByT or Formula.LatentByRho => Origin.Transition,
            Formula.Slope => Origin.Slope,
            Formula.ChemicalPotential or Formula.DFdX or Formula.DPdX or Formula.DUdX => Origin.Composition,
            Formula.ChemicalPotentialByV or Formula.ChemicalPotentialByT => Origin.Composition,
            _ => Origin.FreeEnergy,
        };
}
