using Eos.State;

namespace Eos;

/// <summary>
/// The state at which a term is evaluated: one point, or one in each lane of <typeparamref name="T"/>.
/// </summary>
/// <typeparam name="T">The number type.</typeparam>
public readonly ref struct Plasma<T>
    where T : unmanaged, IReal<T>
{
    /// <summary>The electrons' variables.</summary>
    public readonly ref readonly Electrons<T> Electrons;

    /// <summary>The mean charge ⟨Z⟩.</summary>
    public readonly ref readonly T MeanZ;

    /// <summary>Each species' number fraction, in the order the term was bound to. Any may be 0.</summary>
    public readonly ReadOnlySpan<T> Fractions;

    internal readonly KnownComposition<T> Composition;

    internal Plasma(ref readonly Electrons<T> electrons, ref readonly T meanZ, KnownComposition<T> composition)
    {
        Electrons = ref electrons;
        MeanZ = ref meanZ;
        Fractions = composition.Fractions;
        Composition = composition;
    }

    /// <summary>kT, erg.</summary>
    public ref readonly T KT => ref Electrons.KT;

    /// <summary>The volume per ion, cm³.</summary>
    public T Volume => T.Scale(Electrons.Volume, MeanZ);

    /// <summary>
    /// The places of the species that a sum must visit, in rising order. The others are absent from every lane.
    /// One that is listed may be 0 too, in some lanes or in all, so weight it by its fraction and guard a logarithm.
    /// </summary>
    public ReadOnlySpan<int> Present => Composition.Present;

    internal IonFactors[] Factors => Composition.Species;

    /// <summary>One species' variables.</summary>
    public Ion<T> Ion(int species)
    {
        IonFactors factors = Factors[species];
        return new(in Electrons, factors.Lanes, factors, constants: null);
    }
}
