namespace Eos.Numbers;

/// <summary>A function of one variable, and then its derivative.</summary>
internal readonly struct WithSlope<TFunction>(TFunction function) : IFunctions
    where TFunction : struct, IFunction
{
    public void Of<T>(ReadOnlySpan<T> arguments, Span<T> results)
        where T : unmanaged, IReal<T>
    {
        Dual<T> f = function.Of(new Dual<T>(arguments[0], 1));
        results[0] = f.Value;
        results[1] = f.Slope;
    }
}
