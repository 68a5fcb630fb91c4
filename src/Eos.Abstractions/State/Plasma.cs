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

    internal readonly IonFactors[] Factors;

    internal Plasma(
        ref readonly Electrons<T> electrons,
        ref readonly T meanZ,
        ReadOnlySpan<T> fractions,
        IonFactors[] factors
    )
    {
        Electrons = ref electrons;
        MeanZ = ref meanZ;
        Fractions = fractions;
        Factors = factors;
    }

    /// <summary>kT, erg.</summary>
    public ref readonly T KT => ref Electrons.KT;

    /// <summary>The volume per ion, cm³.</summary>
    public T Volume => T.Scale(Electrons.Volume, MeanZ);

    /// <summary>One species' variables.</summary>
    public Ion<T> Ion(int species) => new(in Electrons, Factors[species]);
}
