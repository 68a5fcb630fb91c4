using Eos.Tables;

namespace Eos.Sensitivities;

/// <summary>Which coefficients matter most to each quantity. It is plain data, which can be stored as JSON.</summary>
public sealed class SensitivityReport
{
    /// <summary>The name of the model.</summary>
    public required string Model { get; init; }

    /// <summary>The pair that each point keeps while a coefficient moves.</summary>
    public required Given Given { get; init; }

    /// <summary>How many points there are.</summary>
    public required long Points { get; init; }

    /// <summary>The quantities, in the order that they were asked for.</summary>
    public required IReadOnlyList<string> Quantities { get; init; }

    /// <summary>
    /// For one quantity after another, the coefficients by falling <see cref="Sensitivity.Largest"/> size. A quantity
    /// has none if no point has a sensitivity, and a coefficient that cannot be moved is left out. A remark says why.
    /// </summary>
    public required IReadOnlyList<Sensitivity> Ranking { get; init; }

    /// <summary>Where sensitivities are missing or could mislead, in sentences.</summary>
    public required IReadOnlyList<string> Remarks { get; init; }

    /// <summary>The report on the rows of a <see cref="SensitivityAnalysis"/>.</summary>
    /// <exception cref="EosInputException">The table is of another kind, or lacks some of its columns.</exception>
    public static SensitivityReport Of(ResultTable table)
    {
        ArgumentNullException.ThrowIfNull(table);
        if (table.Subject.Kind != TableKind.Sensitivity)
        {
            throw new EosInputException($"the table is of the kind {table.Subject.Kind}, and holds no sensitivities");
        }

        var tally = new SensitivityTally(table.Subject);
        tally.Add(table);
        return tally.Report();
    }

    /// <summary>The report as <c>eos compare --sensitivity</c> prints it.</summary>
    public override string ToString() => SensitivityText.Of(this);
}
