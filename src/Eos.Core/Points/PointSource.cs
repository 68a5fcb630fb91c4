using Eos.Models;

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

    /// <summary>A grid's two axes, the slower first; otherwise none.</summary>
    public virtual IReadOnlyList<Axis> Axes => [];

    /// <summary>The names of the columns of text that are carried to the table.</summary>
    public virtual IReadOnlyList<string> KeptNames => [];

    /// <summary>The share of the points read so far, where it is known.</summary>
    protected internal abstract double? Share { get; }

    /// <summary>Fills the block with the next points, and sets its count. Returns false when none are left.</summary>
    protected internal abstract bool Read(PointBlock block);

    /// <summary>Called before the first block is read.</summary>
    internal virtual void Start(EquationOfState eos) { }
}
