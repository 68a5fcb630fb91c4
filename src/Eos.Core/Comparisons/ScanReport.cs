using System.Text.Json.Serialization;

namespace Eos.Comparisons;

/// <summary>How the results of a comparison follow one number. It is plain data, which can be stored as JSON.</summary>
[JsonNumberHandling(JsonNumberHandling.AllowNamedFloatingPointLiterals)]
public sealed class ScanReport
{
    /// <summary>The number, with each model's value of it.</summary>
    public required Scan Scan { get; init; }

    /// <summary>How each later model differs from the first.</summary>
    public required IReadOnlyList<ComparisonReport> Reports { get; init; }

    /// <summary>If there is one point, each quantity's value there in each model. Otherwise it is empty.</summary>
    public required IReadOnlyDictionary<string, double[]> AtOnlyPoint { get; init; }

    /// <summary>The report as <c>eos compare</c> prints it.</summary>
    public override string ToString() => ScanText.Of(this);
}
