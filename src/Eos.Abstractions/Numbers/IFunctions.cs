namespace Eos;

/// <summary>Several functions that are evaluated together, for any number type.</summary>
public interface IFunctions
{
    /// <summary>Writes each function's value to <paramref name="results"/>.</summary>
    void Of<T>(ReadOnlySpan<T> arguments, Span<T> results)
        where T : unmanaged, IReal<T>;
}
