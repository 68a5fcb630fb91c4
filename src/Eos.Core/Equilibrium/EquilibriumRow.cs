namespace Eos.Equilibrium;

/// <summary>One row of a table of equilibria.</summary>
internal sealed record EquilibriumRow(double[] Numbers, Validity Flags)
{
    public IReadOnlyList<Remark> Remarks { get; init; } = [];

    /// <summary>A row that has only its first, given numbers.</summary>
    public static EquilibriumRow Unsolved(double[] given, int columns, Validity flags = Validity.NoSolution) =>
        new([.. given, .. Enumerable.Repeat(double.NaN, columns - given.Length)], flags);
}
