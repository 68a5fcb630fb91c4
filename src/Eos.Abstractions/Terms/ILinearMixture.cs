namespace Eos.Terms;

/// <summary>A term that is Σ xⱼFⱼ. Its derivative by xⱼ is Fⱼ, which needs no differentiating.</summary>
internal interface ILinearMixture
{
    /// <summary>Fⱼ.</summary>
    T OfSpecies<T>(in Plasma<T> plasma, int species)
        where T : unmanaged, IReal<T>;
}
