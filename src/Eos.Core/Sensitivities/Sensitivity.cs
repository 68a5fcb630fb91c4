using Eos.Comparisons;

namespace Eos.Sensitivities;

/// <summary>How one quantity responds to one coefficient, over the points where that is defined.</summary>
public sealed class Sensitivity
{
    // An error below this is that of rounding. A larger one may hide a real effect, as at a kink.
    private const double LargestRounding = 1e-9;

    /// <summary>The name of the quantity's column.</summary>
    public required string Quantity { get; init; }

    /// <summary>The coefficient's key, as <see cref="Model.With"/> names it.</summary>
    public required string Coefficient { get; init; }

    /// <summary>The coefficient's value in the model.</summary>
    public required double Value { get; init; }

    /// <summary>The ∂ln(quantity)/∂ln(coefficient) of the largest size, with its sign.</summary>
    public required double Largest { get; init; }

    /// <summary>An estimated bound on the error of <see cref="Largest"/>.</summary>
    public required double Error { get; init; }

    /// <summary>The median size, to 0.2%, over the points whose phase has the coefficient's term.</summary>
    public required double Median { get; init; }

    /// <summary>The state that has <see cref="Largest"/>.</summary>
    public required StatePoint LargestAt { get; init; }

    /// <summary>That point's cells in the columns that were kept from the input, by their names.</summary>
    public required IReadOnlyDictionary<string, string> Kept { get; init; }

    /// <summary>The flags of that state.</summary>
    public required Validity Flags { get; init; }

    /// <summary>Whether <see cref="Largest"/> is 0, or cannot be told from rounding.</summary>
    public bool IsNegligible => Math.Abs(Largest) <= Math.Min(Error, LargestRounding);
}
