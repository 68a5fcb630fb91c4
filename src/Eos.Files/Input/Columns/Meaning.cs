namespace Eos.Files.Input.Columns;

/// <summary>What a column's name says that it holds.</summary>
/// <param name="Role">One of <see cref="Roles"/>, or a nuclide.</param>
/// <param name="Scale">Whether it is a logarithm.</param>
/// <param name="Unit">The unit that the name states or implies; empty for cgs.</param>
internal sealed record Meaning(string Role, Scale Scale = Scale.Linear, string Unit = "")
{
    /// <summary>Whether the name often means something else, as <c>t</c> does a time.</summary>
    public bool IsDoubtful { get; init; }

    /// <summary>Whether it holds one state of a nuclide. The states are added.</summary>
    public bool IsIsomer { get; init; }

    /// <summary>Whether it is the user's word. The columns that are mapped to one nuclide are added too.</summary>
    public bool IsMapped { get; init; }
}
