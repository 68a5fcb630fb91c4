namespace Eos.Evaluation;

/// <summary>The number type that an evaluation runs on, by its lanes.</summary>
internal enum VectorWidth
{
    Scalar = 1,
    Vector128 = 2,
    Vector256 = 4,
    Vector512 = 8,
}
