using Eos.Points;
using Eos.Tables;

namespace Eos.Equilibrium;

/// <summary>The liquids of a phase diagram, and how each is solved.</summary>
internal interface IDiagram
{
    /// <summary>The fractions that were asked for.</summary>
    IReadOnlyList<Axis> Axes { get; }

    int Count { get; }

    IEnumerable<Note> Notes => [];

    /// <summary>A search for each row under one model. Threads may share it.</summary>
    Func<int, EquilibriumRow> SearchIn(EquationOfState eos);

    string PlaceOf(int row);
}
