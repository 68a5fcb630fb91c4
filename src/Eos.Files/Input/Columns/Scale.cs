namespace Eos.Files.Input.Columns;

/// <summary>Whether a column holds a quantity or its logarithm.</summary>
internal enum Scale
{
    Linear,
    Log10,
    Ln,
}
