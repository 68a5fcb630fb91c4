namespace Eos;

/// <summary>The number fractions alone, as <see cref="ICompositionFunctions"/> see them.</summary>
/// <typeparam name="T">The number type.</typeparam>
public readonly ref struct Abundances<T>
    where T : unmanaged, IReal<T>
{
    /// <inheritdoc cref="Plasma{T}.Fractions"/>
    public readonly ReadOnlySpan<T> Fractions;

    /// <inheritdoc cref="Plasma{T}.Present"/>
    public readonly ReadOnlySpan<int> Present;

    /// <summary>
    /// Whether all lanes hold the same fractions, and no derivative by them is wanted. A long sum may then spread its
    /// parts over the lanes, through <see cref="IReal{T}.Store"/> and
    /// <see cref="IReal{T}.Load(ReadOnlySpan{double})"/>.
    /// </summary>
    public readonly bool IsUniform;

    internal Abundances(ReadOnlySpan<T> fractions, ReadOnlySpan<int> present, bool isUniform)
    {
        Fractions = fractions;
        Present = present;
        IsUniform = isUniform;
    }
}
