namespace Eos;

/// <summary>
/// The third partial derivatives of a function f(x, y), which complete its <see cref="Partials{T}"/>. Only their
/// values are read.
/// </summary>
/// <typeparam name="T">The number type.</typeparam>
public struct ThirdPartials<T>
    where T : unmanaged
{
    /// <summary>∂³f/∂x³.</summary>
    public T XXX;

    /// <summary>∂³f/∂x²∂y.</summary>
    public T XXY;

    /// <summary>∂³f/∂x∂y².</summary>
    public T XYY;

    /// <summary>∂³f/∂y³.</summary>
    public T YYY;
}
