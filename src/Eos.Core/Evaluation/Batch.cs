namespace Eos;

/// <summary>Pinned input and output arrays. Pointers, unlike spans, can be handed to other threads.</summary>
internal unsafe struct Batch
{
    public double* Rho;
    public double* Temperature;

    /// <summary>Mass fractions: a row per point, or one row for all where the stride is 0.</summary>
    public double* Fractions;
    public int FractionStride;

    /// <summary>Where not null, each point's phase (0 or 1), in place of the model's rule.</summary>
    public double* Phases;

    /// <summary>A column per quantity, each <see cref="Count"/> long.</summary>
    public double* Results;
    public int Count;

    public readonly ReadOnlySpan<double> FractionsAt(int point, int species) => new(Fractions + (long)point * FractionStride, species);
}
