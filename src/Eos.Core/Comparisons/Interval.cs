namespace Eos.Comparisons;

/// <summary>The values between two ends, both included.</summary>
/// <param name="Low">The lowest.</param>
/// <param name="High">The highest.</param>
public readonly record struct Interval(double Low, double High)
{
    internal Interval Including(double value) => new(Math.Min(Low, value), Math.Max(High, value));
}
