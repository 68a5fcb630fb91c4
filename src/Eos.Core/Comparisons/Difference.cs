using System.Text.Json.Serialization;

namespace Eos.Comparisons;

/// <summary>How one quantity differs between two models.</summary>
public sealed class Difference
{
    /// <summary>The name of its column.</summary>
    public required string Quantity { get; init; }

    /// <summary>The <see cref="Relative"/> difference of the largest size, with its sign. It may be infinite.</summary>
    [JsonNumberHandling(JsonNumberHandling.AllowNamedFloatingPointLiterals)]
    public required double Largest { get; init; }

    /// <summary>The median size of the relative differences, to 0.2%.</summary>
    public required double Median { get; init; }

    /// <summary>The first model's state at the largest difference; null where the models agree everywhere.</summary>
    public required StatePoint? LargestAt { get; init; }

    /// <summary>The term that changes most there, or "the phase"; null where the models agree everywhere.</summary>
    public required string? Cause { get; init; }

    /// <summary>At how many points only one of the models has a value.</summary>
    public required long Unmatched { get; init; }

    /// <summary>(b − a)/|a|; ±1 where a is 0.</summary>
    public static double Relative(double a, double b) => a == b ? 0 : (b - a) / Math.Abs(a == 0 ? b : a);
}
