namespace Eos;

/// <summary>What fills a replaceable part of a term. It is called from many threads at once.</summary>
public interface IPartFunction
{
    /// <summary>Where the function departs from a smooth one.</summary>
    TermTraits Traits => TermTraits.None;

    /// <summary>
    /// Its value, from the part's variables in the order of <see cref="TermOption.Variables"/>. Each may differ from
    /// lane to lane.
    /// </summary>
    T Of<T>(ReadOnlySpan<T> variables)
        where T : unmanaged, IReal<T>;
}
