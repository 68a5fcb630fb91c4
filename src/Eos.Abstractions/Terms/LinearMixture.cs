using Eos.Terms;

namespace Eos;

/// <summary>A term by the linear mixing rule: Σ xⱼ F(Γⱼ, ηⱼ, Zⱼ).</summary>
/// <typeparam name="TFormula">The formula for one species.</typeparam>
/// <param name="species">The species to bind to.</param>
/// <param name="bind">Makes one species' formula, with whatever depends on its Z and A.</param>
public class LinearMixture<TFormula>(IReadOnlyList<Species> species, Func<Species, TFormula> bind)
    : IFreeEnergyTerm,
        ILinearMixture
    where TFormula : struct, IIonFormula
{
    private readonly TFormula[] _formulas = BindAll(species, bind);

    /// <inheritdoc/>
    public TermTraits Traits { get; init; }

    /// <inheritdoc/>
    public T FreeEnergy<T>(in Plasma<T> plasma)
        where T : unmanaged, IReal<T> => _formulas.Length == 1 ? _formulas[0].FreeEnergy(plasma.Ion(0)) : Mix(plasma);

    T ILinearMixture.OfSpecies<T>(in Plasma<T> plasma, int species) =>
        _formulas[species].FreeEnergy(plasma.Ion(species));

    private T Mix<T>(in Plasma<T> plasma)
        where T : unmanaged, IReal<T>
    {
        T sum = 0;
        for (int j = 0; j < _formulas.Length; j++)
        {
            ref readonly T fraction = ref plasma.Fractions[j];
            if ((fraction > 0).Any)
            {
                sum += T.Scale(_formulas[j].FreeEnergy(plasma.Ion(j)), fraction);
            }
        }

        return sum;
    }

    /// <inheritdoc/>
    public virtual void Inspect<T>(in Plasma<T> plasma, ref Inspection<T> inspection)
        where T : unmanaged, IReal<T> { }

    // A loop, since LINQ would be compiled anew at start-up for every formula type.
    private static TFormula[] BindAll(IReadOnlyList<Species> species, Func<Species, TFormula> bind)
    {
        var formulas = new TFormula[species.Count];
        for (int j = 0; j < formulas.Length; j++)
        {
            formulas[j] = bind(species[j]);
        }

        return formulas;
    }
}
