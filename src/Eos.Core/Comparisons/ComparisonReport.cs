namespace Eos.Comparisons;

/// <summary>How one model differs from another.</summary>
public sealed class ComparisonReport
{
    /// <summary>The model that is compared against.</summary>
    public required Model First { get; init; }

    /// <summary>The model that is compared.</summary>
    public required Model Other { get; init; }

    /// <summary>How many points were compared.</summary>
    public required long Points { get; init; }

    /// <summary>The terms, options and keys of the phase rule that differ, with each model's value.</summary>
    public required IReadOnlyList<(string Key, string First, string Other)> Settings { get; init; }

    /// <summary>How each quantity differs.</summary>
    public required IReadOnlyList<Difference> Differences { get; init; }

    /// <summary>Where one is liquid and the other solid; empty if their phases agree at every point.</summary>
    public required IReadOnlyList<PhaseDisagreement> PhaseDisagreements { get; init; }
}
