namespace Eos.Tests.Plugins;

/// <summary>A mixing rule that refuses any lane beyond R = 4, as a table might.</summary>
internal sealed class MixingUpToFour : IPartFunction
{
    public T Of<T>(ReadOnlySpan<T> variables)
        where T : unmanaged, IReal<T>
    {
        T x = variables[0];
        T ratio = variables[1];
        if ((ratio > 4).Any)
        {
            throw new InvalidOperationException("R is above 4");
        }

        return 0.03 * (ratio - 1) * (1 + x);
    }
}
