namespace Eos;

/// <summary>Functions of the number fractions alone, for <see cref="CompositionFunctions{TFunctions}"/>.</summary>
public interface ICompositionFunctions
{
    /// <summary>Writes each function's value. The results start as 0.</summary>
    void Of<T>(in Abundances<T> composition, Span<T> results)
        where T : unmanaged, IReal<T>;
}
