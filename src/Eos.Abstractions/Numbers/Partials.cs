namespace Eos;

/// <summary>
/// The value and partial derivatives of a function f(x, y), for <c>T.Chain</c>. Only their values are read.
/// </summary>
/// <typeparam name="T">The number type.</typeparam>
public struct Partials<T>
    where T : unmanaged
{
    /// <summary>f.</summary>
    public T Value;

    /// <summary>∂f/∂x.</summary>
    public T X;

    /// <summary>∂f/∂y.</summary>
    public T Y;

    /// <summary>∂²f/∂x².</summary>
    public T XX;

    /// <summary>∂²f/∂x∂y.</summary>
    public T XY;

    /// <summary>∂²f/∂y².</summary>
    public T YY;
}
