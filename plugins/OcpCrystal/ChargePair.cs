using System.Runtime.CompilerServices;

namespace Eos.Plugins.OcpCrystal;

/// <summary>Two charges of a mixture, Zᵢ &lt; Zⱼ. Species of equal charge count as one.</summary>
/// <param name="Light">The species that have the charge Zᵢ.</param>
/// <param name="Heavy">The species that have the charge Zⱼ.</param>
/// <param name="LightCoupling">Γᵢ/Γₑ = Zᵢ^(5/3).</param>
/// <param name="Ratio">R = Zⱼ/Zᵢ.</param>
/// <param name="RatioToFiveThirds">R^(5/3).</param>
internal readonly record struct ChargePair(
    int[] Light,
    int[] Heavy,
    double LightCoupling,
    double Ratio,
    double RatioToFiveThirds
)
{
    public static ChargePair[] AllOf(IReadOnlyList<Species> species)
    {
        int[] SpeciesOfCharge(double z) => [.. Enumerable.Range(0, species.Count).Where(j => species[j].Z == z)];

        double[] charges = [.. species.Select(s => s.Z).Distinct().Order()];
        int[][] members = [.. charges.Select(SpeciesOfCharge)];
        List<ChargePair> pairs = [];
        for (int heavy = 0; heavy < charges.Length; heavy++)
        {
            for (int light = 0; light < heavy; light++)
            {
                double coupling = Math.Pow(charges[light], 5.0 / 3);
                double ratio = charges[heavy] / charges[light];
                pairs.Add(new(members[light], members[heavy], coupling, ratio, Math.Pow(ratio, 5.0 / 3)));
            }
        }

        return [.. pairs];
    }

    /// <summary>
    /// The number fraction of one charge. It is summed anew for each pair, since a table of them could overflow a
    /// small stack.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Fraction<T>(ReadOnlySpan<T> fractions, int[] members)
        where T : unmanaged, IReal<T>
    {
        T sum = fractions[members[0]];
        for (int k = 1; k < members.Length; k++)
        {
            sum += fractions[members[k]];
        }

        return sum;
    }
}
