using Eos.Models;
using Eos.Tables;

namespace Eos.Points;

/// <summary>Where a table's points come from: a <see cref="Grid"/>, a file, or a class of your own.</summary>
public abstract class PointSource
{
    /// <summary>The most points of one table: far above real use, so that a runaway input is refused.</summary>
    public const long MostPoints = 2_000_000_000;

    /// <summary>The pair of quantities that each point gives.</summary>
    public abstract Given Given { get; }

    /// <summary>The species, in the order of each point's fractions.</summary>
    public abstract IReadOnlyList<Species> Species { get; }

    /// <summary>The composition, where all points share one.</summary>
    public abstract Composition? Composition { get; }

    /// <summary>What a figure calls the points, such as the name of their file; null if they have no name.</summary>
    public virtual string? Name => null;

    /// <summary>A grid's two axes, the slower first; otherwise none.</summary>
    public virtual IReadOnlyList<Axis> Axes => [];

    /// <summary>The names of the columns of text that are carried to the table.</summary>
    public virtual IReadOnlyList<string> KeptNames => [];

    /// <summary>The unit of each of <see cref="KeptNames"/>, in their order. One that is left out is empty.</summary>
    public virtual IReadOnlyList<string> KeptUnits => [];

    /// <summary>Whether its points may have <see cref="PointBlock.FreeNeutrons"/>.</summary>
    public virtual bool HasFreeNeutrons => false;

    /// <summary>The doubts about the points so far, in sentences. They become notes of the result.</summary>
    public virtual IReadOnlyList<string> Warnings => [];

    /// <summary>The heads of the columns that are carried to the table.</summary>
    internal IEnumerable<Column> KeptColumns =>
        KeptNames.Select(
            (name, k) => new Column(name, KeptUnits.ElementAtOrDefault(k) ?? "", "from the input", ColumnKind.Text)
        );

    /// <summary>Starts at the first point. Each run opens a reader of its own, and disposes of it.</summary>
    /// <param name="eos">The run's first model, for coordinates that follow from the state, such as Γ.</param>
    /// <exception cref="EosInputException">The points can be read only once, and a run has done so.</exception>
    protected internal abstract PointReader OpenReader(EquationOfState eos);
}
