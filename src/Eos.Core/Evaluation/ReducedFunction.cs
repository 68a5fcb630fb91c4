namespace Eos.Evaluation;

/// <summary>A term's functions per ion and over kT. <see cref="Quantities.Reduced"/> has their column names.</summary>
internal enum ReducedFunction
{
    FreeEnergy,
    Energy,
    Pressure,
    Entropy,
    HeatCapacity,
    PressureByT,
    PressureByRho,
}

/// <summary>A reduced function as users read it.</summary>
internal sealed record ReducedQuantity(ReducedFunction Function, string Name, string Meaning);
