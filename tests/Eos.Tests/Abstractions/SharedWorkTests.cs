using Eos.Numbers.Templates;
using Eos.State;

namespace Eos.Tests.Abstractions;

/// <summary>What lets a term share work between species and between points.</summary>
public class SharedWorkTests
{
    private static readonly Species[] Ions = [new("a", 2, 4), new("b", 6, 12), new("c", 8, 16), new("d", 26, 56)];
    private static readonly double[] Fractions = [0.25, 0, 0.5, 0.25];

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_shared_formula_gets_each_species_own_constants(bool isOnePoint)
    {
        var term = new LinearMixture<Product>(constants => new(constants), Ions);

        Jet128 f = Evaluate(term, NewComposition(isOnePoint));

        Assert.Equal(0.25 * 2 * 4 + 0.5 * 8 * 16 + 0.25 * 26 * 56, f.V[0]);
        Assert.Equal(f.V[0], f.V[1]);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_shared_formula_that_reads_the_charge_is_told_what_to_do(bool isOnePoint)
    {
        var term = new LinearMixture<Charge>(_ => default, Ions);

        var error = Assert.Throws<InvalidOperationException>(() => Evaluate(term, NewComposition(isOnePoint)));

        Assert.Contains("IonConstants", error.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_constant_cannot_be_added_late()
    {
        IonConstants? kept = null;
        _ = new LinearMixture<Product>(constants => new(kept = constants), Ions);

        Assert.Throws<InvalidOperationException>(() => kept!.OfCharge(z => z));
    }

    [Fact]
    public void A_constant_outside_its_mixture_is_an_error_that_says_so()
    {
        Product formula = default;
        _ = new LinearMixture<Product>(constants => formula = new(constants), Ions);
        var other = new LinearMixture<Product>(Ions, _ => formula);

        var error = Assert.Throws<InvalidOperationException>(() => Evaluate(other, NewComposition(isOnePoint: true)));

        Assert.Contains("no IonConstants", error.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Many_terms_keep_their_own_results()
    {
        SumOfSquares[] terms = [.. Enumerable.Range(1, 20).Select(scale => new SumOfSquares(scale))];
        KnownComposition<Jet128> composition = NewComposition(isOnePoint: false);
        double[] Values() => [.. terms.Select(term => Evaluate(term, composition).V[0])];

        double[] expected = [.. Enumerable.Range(1, 20).Select(scale => 0.375 * scale)];
        Assert.Equal(expected, Values());
        Assert.Equal(expected, Values());
        Assert.All(terms, term => Assert.Equal(1, term.Computations));
    }

    [Fact]
    public void Functions_of_the_composition_are_computed_once_for_it()
    {
        var term = new SumOfSquares(scale: 1);
        KnownComposition<Jet128> composition = NewComposition(isOnePoint: false);

        Assert.Equal(0.375, Evaluate(term, composition).V[0]);
        Assert.Equal(0.375, Evaluate(term, composition).V[0]);
        Assert.Equal(1, term.Computations);

        composition.Start(composition.Species, present: [1], isUniform: true);
        composition.Fractions[1] = 1;
        Assert.Equal(1, Evaluate(term, composition).V[0]);
        Assert.Equal(2, term.Computations);
    }

    [Fact]
    public void The_cold_product_is_the_product()
    {
        ElectronVariables.At<Jet64, Lanes64>(1e30, 1e7, out Electrons<Jet64> e);

        Assert.Equal(e.Theta * e.LorentzFactor, Jet64.TimesCold(e.Theta, e.LorentzFactor));
        Assert.Equal(e.LorentzFactor, Jet64.Cold(e.LorentzFactor));
    }

    private static KnownComposition<Jet128> NewComposition(bool isOnePoint)
    {
        var composition = new KnownComposition<Jet128> { IsOnePoint = isOnePoint };
        composition.Start([.. Ions.Select(ion => new IonFactors(ion))], present: [0, 2, 3], isUniform: true);
        foreach (int j in composition.Present)
        {
            composition.Fractions[j] = Fractions[j];
        }

        return composition;
    }

    private static Jet128 Evaluate(IFreeEnergyTerm term, KnownComposition<Jet128> composition)
    {
        ElectronVariables.At<Jet128, Lanes128>(1e30, 1e7, out Electrons<Jet128> electrons);
        Jet128 meanZ = 11;
        return term.FreeEnergy(new Plasma<Jet128>(in electrons, in meanZ, composition));
    }

    private readonly struct Product(IonConstants ions) : IIonFormula
    {
        private readonly IonConstant _z = ions.OfCharge(z => z);
        private readonly IonConstant _a = ions.OfSpecies(ion => ion.A);

        public T FreeEnergy<T>(in Ion<T> ion)
            where T : unmanaged, IReal<T> => ion[_z] * T.Load(ion[_a]);
    }

    private readonly struct Charge : IIonFormula
    {
        public T FreeEnergy<T>(in Ion<T> ion)
            where T : unmanaged, IReal<T> => ion.Z;
    }

    private sealed class SumOfSquares : IFreeEnergyTerm
    {
        private readonly CompositionFunctions<Sum> _sum;

        public SumOfSquares(double scale) => _sum = new(new(this, scale), count: 1);

        public int Computations { get; private set; }

        public T FreeEnergy<T>(in Plasma<T> plasma)
            where T : unmanaged, IReal<T> => _sum.At(plasma)[0];

        private readonly struct Sum(SumOfSquares owner, double scale) : ICompositionFunctions
        {
            public void Of<T>(in Abundances<T> composition, Span<T> results)
                where T : unmanaged, IReal<T>
            {
                owner.Computations++;
                foreach (int j in composition.Present)
                {
                    results[0] += scale * composition.Fractions[j] * composition.Fractions[j];
                }
            }
        }
    }
}
