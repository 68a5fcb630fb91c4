namespace Eos.Tables;

/// <summary>What a table of states holds, and how it is computed.</summary>
public sealed class TableOptions
{
    /// <summary>
    /// The columns by name, or null for the default ones. <c>mu</c> stands for that of every species.
    /// </summary>
    public IReadOnlyList<InputText>? Columns { get; init; }

    /// <summary>Whether to add each term's reduced functions.</summary>
    public bool ByTerm { get; init; }

    /// <summary>
    /// Whether a point without a solution gets a state, as in <see cref="EquationOfState.InvertNearest"/>. The table
    /// then has each given U, P, S or H in a further column, such as <c>asked.U</c>.
    /// </summary>
    public bool Nearest { get; init; }

    /// <summary>The most threads to use; 1 stays on the caller's. The numbers do not depend on it.</summary>
    public int Threads { get; init; } = 1;
}
