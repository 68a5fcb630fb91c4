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

    /// <summary>Which of a term's reduced functions or own columns it is.</summary>
    internal int Part { get; init; }
}
