using Eos.Plots.Charts;

namespace Eos.Plots.Triangles;

/// <summary>A quantity in colour, with its values in each model.</summary>
internal sealed record TriangleQuantity(AxisStyle Colour, double[][] OfEachModel)
{
    /// <summary>Whether it jumps where the solid does. The liquidus itself only bends there.</summary>
    public required bool FollowsSolid { get; init; }
}

/// <summary>A corner's pure species, and the axis of its number fraction.</summary>
internal sealed record TriangleAxis(string Species, AxisStyle Style);

/// <summary>A phase diagram of three species as data: a panel for each quantity and model.</summary>
internal sealed record TriangleChart(string Title, Liquidus[] Models, TriangleQuantity[] Quantities)
{
    /// <summary>The species that makes up the rest.</summary>
    public required TriangleAxis First { get; init; }

    public required TriangleAxis X { get; init; }

    public required TriangleAxis Y { get; init; }

    public required bool MarksFlags { get; init; }

    public required IReadOnlyList<string> Warnings { get; init; }

    /// <summary>Whether all of the triangle is in view. A part of it is stretched over a rectangle instead.</summary>
    public bool IsWhole => X.Style.Range is (0, 1) && Y.Style.Range is (0, 1);
}
