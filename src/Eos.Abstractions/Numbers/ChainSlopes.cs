namespace Eos.Numbers;

/// <summary>Differentiates a function that is known by its <see cref="Partials{T}"/> alone.</summary>
internal static class ChainSlopes
{
    /// <summary>
    /// ∂f/∂x and ∂f/∂y. Third derivatives are not handed in, so their own second derivatives are NaN.
    /// </summary>
    public static (T ByX, T ByY) Of<T>(in T x, in T y, in Partials<T> f)
        where T : unmanaged, IReal<T>
    {
        T unknown = double.NaN;
        Partials<T> byX = new()
        {
            Value = f.X,
            X = f.XX,
            Y = f.XY,
            XX = unknown,
            XY = unknown,
            YY = unknown,
        };
        Partials<T> byY = byX with { Value = f.Y, X = f.XY, Y = f.YY };
        return (T.Chain(x, y, byX), T.Chain(x, y, byY));
    }
}
