namespace Eos.Plugins.IdealIons;

/// <summary>
/// The entropy of mixing and of spin (docs/physics.md#mixing-entropy):
/// f = ⟨ln(xZ/(⟨Z⟩M))⟩ by volume, or ⟨ln(x/M)⟩ by number.
/// </summary>
internal sealed class MixingEntropy(IReadOnlyList<Species> species, bool byVolume) : IFreeEnergyTerm
{
    // A smaller fraction counts as absent and adds 0, the limit of x ln x.
    private const double MinFraction = 1e-300;

    private readonly CompositionFunctions<MeanLogarithm> _f = new(new(KindsOf(species, byVolume), byVolume), count: 1);

    public TermTraits Traits => TermTraits.LogarithmicInFractions;

    public T FreeEnergy<T>(in Plasma<T> plasma)
        where T : unmanaged, IReal<T> => T.Scale(plasma.KT, _f.At(plasma)[0]);

    private static Kind[] KindsOf(IReadOnlyList<Species> species, bool byVolume)
    {
        List<Kind> kinds = [];
        foreach (var members in Enumerable.Range(0, species.Count).GroupBy(j => species[j] with { Name = "" }))
        {
            Species ion = members.Key;
            double weight = (byVolume ? ion.Z : 1) / ion.SpinMultiplicity;
            kinds.Add(new([.. members], ion.Z, weight));
        }

        return [.. kinds];
    }

    /// <summary>Species that differ in name alone, and so count as one. Weight is Z/M or 1/M.</summary>
    private readonly record struct Kind(int[] Members, double Z, double Weight);

    /// <summary>f as a function of the number fractions.</summary>
    private readonly struct MeanLogarithm(Kind[] kinds, bool byVolume) : ICompositionFunctions
    {
        private readonly int[] _everyKind = [.. Enumerable.Range(0, kinds.Length)];

        public void Of<T>(in Abundances<T> composition, Span<T> results)
            where T : unmanaged, IReal<T>
        {
            // Unless two species are of one kind, the kinds are the species, and the absent ones can be passed over.
            bool hasTwins = kinds.Length < composition.Fractions.Length;
            T sum = 0;
            T meanZ = 0;
            foreach (int place in hasTwins ? _everyKind : composition.Present)
            {
                Kind kind = kinds[place];
                T x = 0;
                foreach (int j in kind.Members)
                {
                    x += composition.Fractions[j];
                }

                sum += T.Select(x > MinFraction, x * T.Log(x * kind.Weight), 0);
                meanZ += x * kind.Z;
            }

            results[0] = byVolume ? sum - T.Log(meanZ) : sum;
        }
    }
}
