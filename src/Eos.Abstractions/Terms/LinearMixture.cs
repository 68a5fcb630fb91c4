using System.Runtime.CompilerServices;
using Eos.Numbers.Templates;
using Eos.State;
using Eos.Terms;

namespace Eos;

/// <summary>A term by the linear mixing rule: Σ xⱼ F(Γⱼ, ηⱼ, Zⱼ).</summary>
/// <typeparam name="TFormula">The formula for one species.</typeparam>
public class LinearMixture<TFormula> : IFreeEnergyTerm, ILinearMixture
    where TFormula : struct, IIonFormula
{
    // One for each species, or a single one that they share.
    private readonly TFormula[] _formulas;

    // Null unless they share it.
    private readonly IonConstants? _constants;

    /// <summary>A formula of its own for each species.</summary>
    /// <param name="species">The species to bind to.</param>
    /// <param name="bind">Makes one species' formula, with whatever depends on its Z and A.</param>
    public LinearMixture(IReadOnlyList<Species> species, Func<Species, TFormula> bind)
    {
        // A loop, since LINQ would be compiled anew at start-up for every formula type.
        _formulas = new TFormula[species.Count];
        for (int j = 0; j < _formulas.Length; j++)
        {
            _formulas[j] = bind(species[j]);
        }
    }

    /// <summary>
    /// One formula for all species. It is faster at a single point, where each lane then holds another species.
    /// </summary>
    /// <param name="shared">
    /// Makes the formula, which adds whatever it needs of a species to the constants. It may not read an ion's Z or A.
    /// </param>
    /// <param name="species">The species to bind to.</param>
    public LinearMixture(Func<IonConstants, TFormula> shared, IReadOnlyList<Species> species)
    {
        _constants = new(species);
        _formulas = [shared(_constants)];
        _constants.Complete();

        // The delegate is never called. Naming the method is what has it compiled ahead for this formula.
        GC.KeepAlive(new Action(IncludeAheadOfTime));
    }

    /// <inheritdoc/>
    public TermTraits Traits { get; init; }

    /// <inheritdoc/>
    public T FreeEnergy<T>(in Plasma<T> plasma)
        where T : unmanaged, IReal<T>
    {
        bool isSideBySide = _constants is not null && plasma.Composition.IsOnePoint;
        if (plasma.Fractions.Length == 1)
        {
            return Pure(plasma);
        }

        return isSideBySide ? MixSideBySide(plasma) : MixInTurn(plasma);
    }

    T ILinearMixture.OfSpecies<T>(in Plasma<T> plasma, int species) => OfSpecies(plasma, species);

    /// <inheritdoc/>
    public virtual void Inspect<T>(in Plasma<T> plasma, ref Inspection<T> inspection)
        where T : unmanaged, IReal<T> { }

    /// <summary>It is never run: see <see cref="AheadOfTime"/>.</summary>
    private void IncludeAheadOfTime()
    {
        FreeEnergy<Jet128>(default);
        FreeEnergy<Jet256>(default);
        FreeEnergy<Jet512>(default);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private T OfSpecies<T>(in Plasma<T> plasma, int species)
        where T : unmanaged, IReal<T> => _formulas[_constants is null ? species : 0].FreeEnergy(IonOf(plasma, species));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Ion<T> IonOf<T>(in Plasma<T> plasma, int species)
        where T : unmanaged, IReal<T>
    {
        IonFactors factors = plasma.Factors[species];
        return new(in plasma.Electrons, factors.Lanes, _constants is null ? factors : null, _constants?.Of(species));
    }

    // Kept apart, since inlined its result would be copied twice.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private T Pure<T>(in Plasma<T> plasma)
        where T : unmanaged, IReal<T> => _formulas[0].FreeEnergy(IonOf(plasma, 0));

    private T MixInTurn<T>(in Plasma<T> plasma)
        where T : unmanaged, IReal<T>
    {
        T sum = 0;
        foreach (int j in plasma.Present)
        {
            ref readonly T fraction = ref plasma.Fractions[j];
            if ((fraction > 0).Any)
            {
                sum += T.Scale(OfSpecies(plasma, j), fraction);
            }
        }

        return sum;
    }

    /// <summary>The species are added in the same order as in turn, so the sum has the same bits.</summary>
    private T MixSideBySide<T>(in Plasma<T> plasma)
        where T : unmanaged, IReal<T>
    {
        T sum = 0;
        foreach (SpeciesGroup<T> group in plasma.Composition.Groups)
        {
            LaneValues[]? constants = _constants!.Count == 0 ? null : group.ValuesOf(_constants);
            var ions = new Ion<T>(in plasma.Electrons, group.Lanes, species: null, constants);
            T weighted = _formulas[0].FreeEnergy(ions) * group.Fractions;
            T.AddLanes(ref sum, weighted, group.Count);
        }

        return sum;
    }
}
