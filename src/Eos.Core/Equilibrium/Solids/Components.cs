namespace Eos.Equilibrium.Solids;

/// <summary>
/// The kinds of ion that a liquid holds. An absent species is none, and species that differ in name alone are one.
/// The search for a solid works on their number fractions.
/// </summary>
internal sealed class Components
{
    private readonly IReadOnlyList<Species> _species;

    // Each species' component, or −1, and its share of that component.
    private readonly int[] _componentOf;
    private readonly double[] _shares;

    public Components(IReadOnlyList<Species> species, double[] massFractions)
    {
        _species = species;
        _componentOf = new int[species.Count];
        _shares = new double[species.Count];

        List<int> places = [];
        List<double> masses = [];
        for (int j = 0; j < species.Count; j++)
        {
            _componentOf[j] = places.FindIndex(place => species[place].IsSameIonAs(species[j]));
            if (_componentOf[j] >= 0)
            {
                masses[_componentOf[j]] += massFractions[j];
            }
            else if (massFractions[j] > 0)
            {
                _componentOf[j] = places.Count;
                places.Add(j);
                masses.Add(massFractions[j]);
            }
        }

        for (int j = 0; j < species.Count; j++)
        {
            _shares[j] = _componentOf[j] >= 0 ? massFractions[j] / masses[_componentOf[j]] : 0;
        }

        Places = [.. places];
        Z = [.. places.Select(place => species[place].Z)];
        A = [.. places.Select(place => species[place].A)];
        Coupling = [.. Z.Select(z => Math.Pow(z, 5.0 / 3))];
        LogLiquid = Simplex.NormalizeLogarithms([.. masses.Select((mass, k) => Math.Log(mass) - Math.Log(A[k]))]);
        Liquid = Simplex.Exp(LogLiquid);
    }

    public int Count => Places.Length;

    /// <summary>For each component, the species that stands for it.</summary>
    public int[] Places { get; }

    public double[] Z { get; }

    public double[] A { get; }

    /// <summary>Γⱼ/Γₑ = Zⱼ^(5/3).</summary>
    public double[] Coupling { get; }

    /// <summary>The liquid's number fractions.</summary>
    public double[] Liquid { get; }

    public double[] LogLiquid { get; }

    public string NameOf(int component) => _species[Places[component]].Name;

    /// <summary>The species' number fractions. Those of one component keep the proportions of the liquid.</summary>
    public double[] NumberFractions(double[] ofComponents) =>
        [.. _componentOf.Select((component, j) => component >= 0 ? ofComponents[component] * _shares[j] : 0)];

    public double[] MassFractions(double[] ofComponents)
    {
        double meanA = Simplex.Mean(ofComponents, A);
        return [.. NumberFractions(ofComponents).Select((x, j) => x * _species[j].A / meanA)];
    }
}
