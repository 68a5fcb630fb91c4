namespace Eos.Plugins.OcpCrystal;

/// <summary>The different charges of a mixture, from the lowest. Species of equal charge count as one.</summary>
internal sealed class Charges
{
    private readonly int[][] _species;

    public Charges(IReadOnlyList<Species> species)
    {
        int[] SpeciesOfCharge(double z) => [.. Enumerable.Range(0, species.Count).Where(j => species[j].Z == z)];

        double[] charges = [.. species.Select(s => s.Z).Distinct().Order()];
        List<ChargePair> pairs = [];
        for (int heavy = 0; heavy < charges.Length; heavy++)
        {
            for (int light = 0; light < heavy; light++)
            {
                double coupling = Math.Pow(charges[light], 5.0 / 3);
                double ratio = charges[heavy] / charges[light];
                pairs.Add(new(light, heavy, coupling, ratio, Math.Pow(ratio, 5.0 / 3)));
            }
        }

        _species = [.. charges.Select(SpeciesOfCharge)];
        Pairs = [.. pairs];
    }

    public int Count => _species.Length;

    public ChargePair[] Pairs { get; }

    /// <summary>The number fraction of one charge.</summary>
    public T Fraction<T>(int charge, ReadOnlySpan<T> ofSpecies)
        where T : unmanaged, IReal<T>
    {
        int[] members = _species[charge];
        T sum = ofSpecies[members[0]];
        for (int k = 1; k < members.Length; k++)
        {
            sum += ofSpecies[members[k]];
        }

        return sum;
    }
}
