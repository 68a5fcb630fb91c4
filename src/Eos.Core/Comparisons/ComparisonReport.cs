namespace Eos.Comparisons;

/// <summary>How one model differs from another. It is plain data, which can be stored as JSON.</summary>
public sealed class ComparisonReport
{
    /// <summary>The name of the model that is compared against.</summary>
    public required string First { get; init; }

    /// <summary>The name of the model that is compared.</summary>
    public required string Other { get; init; }

    /// <summary>How many points were compared.</summary>
    public required long Points { get; init; }

    /// <summary>The terms, options and keys of the phase rule that differ, with each model's value.</summary>
    public required IReadOnlyList<SettingChange> Settings { get; init; }

    /// <summary>How each quantity differs.</summary>
    public required IReadOnlyList<Difference> Differences { get; init; }

    /// <summary>Where one is liquid and the other solid; empty if their phases agree at every point.</summary>
    public required IReadOnlyList<PhaseDisagreement> PhaseDisagreements { get; init; }

    /// <summary>The report as <c>eos compare</c> prints it.</summary>
    public override string ToString() => ReportText.Of(this);
}
