namespace Eos.Evaluation;

/// <summary>Pinned input and output arrays. Pointers, unlike spans, can be handed to other threads.</summary>
internal unsafe struct Batch
{
    /// <summary>Density and temperature, or the pair that an inversion is given.</summary>
    public double* First;
    public double* Second;

    /// <summary>Mass fractions: a row per point, or one row for all where the stride is 0.</summary>
    public double* Fractions;
    public int FractionStride;

    /// <summary>Where not null, each point's phase (0 or 1), in place of the model's rule.</summary>
    public double* Phases;

    /// <summary>A column per quantity, each <see cref="Count"/> long.</summary>
    public double* Results;
    public int Count;

    public readonly ReadOnlySpan<double> FractionsAt(int point, int length) =>
        new(Fractions + (long)point * FractionStride, length);

    /// <summary>Where one point's value of one column goes.</summary>
    public readonly double* ResultsAt(int column, int point) => Results + (long)column * Count + point;

    public readonly EosInputException Refusal(int point, string problem) =>
        new(Count > 1 ? $"point {point} (counting from 0): {problem}" : problem);
}
