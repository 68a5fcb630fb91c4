namespace Eos;

/// <summary>An output column that a term offers.</summary>
/// <param name="Name">The column's name.</param>
/// <param name="Unit">Its unit; empty for a pure number.</param>
/// <param name="Meaning">What it is.</param>
public sealed record TermColumn(string Name, string Unit, string Meaning);
