namespace Eos;

/// <summary>A function of one variable, for any number type.</summary>
public interface IFunction
{
    /// <summary>The function's value at x.</summary>
    T Of<T>(in T x)
        where T : unmanaged, IReal<T>;
}
