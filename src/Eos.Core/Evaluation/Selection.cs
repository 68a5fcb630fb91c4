namespace Eos;

/// <summary>The quantities to compute, from <see cref="EquationOfState.Select"/>. Nothing else is paid for. Make it once and reuse it.</summary>
public sealed class Selection
{
    internal readonly Quantity[] Columns;

    internal Selection(BoundModel model, IEnumerable<Quantity> quantities)
    {
        (Model, Columns) = (model, [.. quantities]);
        NeedsFlags = Columns.Any(quantity => quantity.Formula == Formula.Flags);
        NeedsInspection = NeedsFlags || Columns.Any(quantity => quantity.Formula == Formula.TermColumn);
    }

    /// <summary>The quantities, in the order of the results.</summary>
    public IReadOnlyList<Quantity> Quantities => Columns;

    internal BoundModel Model { get; }

    internal bool NeedsFlags { get; }

    internal bool NeedsInspection { get; }
}
