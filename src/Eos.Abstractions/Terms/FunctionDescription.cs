namespace Eos;

/// <summary>
/// A function for a replaceable part of any plugin's term. A plugin registers it as it does a term, and it becomes one
/// more value of that term's option.
/// </summary>
public sealed class FunctionDescription
{
    /// <summary>The term's id and its option, as in <c>polarization-crystal.q</c>.</summary>
    public required string Part { get; init; }

    /// <summary>The value that selects it: lower-case words joined by hyphens.</summary>
    public required string Name { get; init; }

    /// <summary>What it is and where it comes from, in a line.</summary>
    public required string Summary { get; init; }

    /// <summary>The function.</summary>
    public required IPartFunction Function { get; init; }
}
