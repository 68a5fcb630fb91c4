namespace Eos;

/// <summary>The phase of the ions. A <c>phase</c> column holds its number.</summary>
public enum Phase
{
    /// <summary>A liquid or gas.</summary>
    Liquid,

    /// <summary>A crystal.</summary>
    Solid,
}
