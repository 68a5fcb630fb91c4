namespace Eos.Plugins.OcpCrystal;

/// <summary>The different charges of a mixture, from the lowest. Species of equal charge count as one.</summary>
internal sealed class Charges
{
    private readonly double[] _charges;
    private readonly int[] _chargeOfSpecies;

    // The pairs of the second charge, then those of the third, and so on, each with the charges below it.
    private readonly ChargePair[] _pairs;

    public Charges(IReadOnlyList<Species> species)
    {
        double[] charges = [.. species.Select(s => s.Z).Distinct().Order()];
        List<ChargePair> pairs = [];
        for (int heavy = 0; heavy < charges.Length; heavy++)
        {
            for (int light = 0; light < heavy; light++)
            {
                double coupling = Math.Pow(charges[light], 5.0 / 3);
                double ratio = charges[heavy] / charges[light];
                pairs.Add(new(coupling, ratio, Math.Pow(ratio, 5.0 / 3)));
            }
        }

        _charges = charges;
        _chargeOfSpecies = [.. species.Select(s => Array.IndexOf(charges, s.Z))];
        _pairs = [.. pairs];
    }

    public int Count => _charges.Length;

    /// <summary>A species' Z.</summary>
    public double OfSpecies(int species) => _charges[_chargeOfSpecies[species]];

    /// <summary>Two charges by their places, the lower first.</summary>
    public ref readonly ChargePair Pair(int light, int heavy) => ref _pairs[heavy * (heavy - 1) / 2 + light];

    /// <summary>
    /// Adds up the number fraction of each charge that is present, and returns their places in order.
    /// </summary>
    /// <param name="composition">The species' fractions.</param>
    /// <param name="ofCharges">Receives the fractions, by the charge's place.</param>
    /// <param name="room">Has room for every place.</param>
    public ReadOnlySpan<int> Collect<T>(in Abundances<T> composition, Span<T> ofCharges, Span<int> room)
        where T : unmanaged, IReal<T>
    {
        Span<bool> isPresent = stackalloc bool[Count];
        isPresent.Clear();
        foreach (int j in composition.Present)
        {
            int charge = _chargeOfSpecies[j];
            T fraction = composition.Fractions[j];
            ofCharges[charge] = isPresent[charge] ? ofCharges[charge] + fraction : fraction;
            isPresent[charge] = true;
        }

        int present = 0;
        for (int charge = 0; charge < Count; charge++)
        {
            if (isPresent[charge])
            {
                room[present++] = charge;
            }
        }

        return room[..present];
    }
}
