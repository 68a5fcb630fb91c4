namespace Eos;

/// <summary>
/// The numbers of a formula that depend on the species. With them one formula serves all species, so that a single
/// point can evaluate several at once. A <see cref="LinearMixture{TFormula}"/> hands them out while it makes its
/// formula.
/// </summary>
public sealed class IonConstants
{
    private readonly IReadOnlyList<Species> _species;
    private readonly LaneValues[]?[] _ofSpecies;
    private bool _isComplete;

    internal IonConstants(IReadOnlyList<Species> species)
    {
        _species = species;
        _ofSpecies = new LaneValues[species.Count][];
    }

    internal int Count { get; private set; }

    /// <summary>A constant that depends on the charge Z.</summary>
    /// <exception cref="InvalidOperationException">A term has already been made with these constants.</exception>
    public IonConstant OfCharge(Func<double, double> value) => OfSpecies(ion => value(ion.Z));

    /// <summary>A constant that depends on anything that a species has.</summary>
    /// <inheritdoc cref="OfCharge" path="/exception"/>
    public IonConstant OfSpecies(Func<Species, double> value)
    {
        if (_isComplete)
        {
            throw new InvalidOperationException("a constant was added after its term had been made");
        }

        for (int j = 0; j < _ofSpecies.Length; j++)
        {
            Array.Resize(ref _ofSpecies[j], Count + 1);
            _ofSpecies[j]![Count] = LaneValues.Of(value(_species[j]));
        }

        return new(Count++);
    }

    internal static InvalidOperationException NoSingleSpecies() =>
        new("a formula that all species share has no one Z or A; take what depends on them from IonConstants");

    internal static InvalidOperationException NoneHere() =>
        new("this ion has no IonConstants: only the LinearMixture that made a formula gives its ions their constants");

    internal void Complete() => _isComplete = true;

    /// <summary>One species' values, the same in every lane; null if there are none.</summary>
    internal LaneValues[]? Of(int species) => _ofSpecies[species];
}
