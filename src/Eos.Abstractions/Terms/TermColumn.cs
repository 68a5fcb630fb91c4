namespace Eos;

/// <summary>An output column that a term offers.</summary>
/// <param name="Name">The column's name.</param>
/// <param name="Unit">Its unit; empty for a pure number.</param>
/// <param name="Meaning">What it is.</param>
public sealed record TermColumn(string Name, string Unit, string Meaning)
{
    /// <summary>
    /// Whether the term fills it with a number that carries its first derivatives, as a formula of the plasma's
    /// variables does. The model then also has <c>d_dlnrho.NAME</c> and <c>d_dlnT.NAME</c>.
    /// </summary>
    public bool HasDerivatives { get; init; }

    /// <summary>Its name, unit and meaning.</summary>
    public override string ToString() => $"TermColumn {{ Name = {Name}, Unit = {Unit}, Meaning = {Meaning} }}";
}
