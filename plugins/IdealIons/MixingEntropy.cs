namespace Eos.Plugins.IdealIons;

/// <summary>f = ⟨ln(xZ/(⟨Z⟩M))⟩ by volume, or ⟨ln(x/M)⟩ by number.</summary>
internal sealed class MixingEntropy(IReadOnlyList<Species> species, bool byVolume) : IFreeEnergyTerm
{
    private readonly MeanLogarithm _mean = new(
        [
            .. species
                .Index()
                .GroupBy(s => s.Item with { Name = "" }, s => s.Index)
                .Select(same => new Kind(
                    [.. same],
                    same.Key.Z,
                    (byVolume ? same.Key.Z : 1) / same.Key.SpinMultiplicity
                )),
        ],
        byVolume
    );

    public TermTraits Traits => TermTraits.LogarithmicInFractions;

    public T FreeEnergy<T>(in Plasma<T> plasma)
        where T : unmanaged, IReal<T>
    {
        T f = 0;
        T.ApplyToValues(_mean, plasma.Fractions, new(ref f));
        return T.Scale(plasma.KT, f);
    }

    private readonly record struct Kind(int[] Members, double Z, double Weight);

    private readonly struct MeanLogarithm(Kind[] kinds, bool byVolume) : IFunctions
    {
        public void Of<T>(ReadOnlySpan<T> arguments, Span<T> results)
            where T : unmanaged, IReal<T>
        {
            T sum = 0,
                meanZ = 0;
            foreach (Kind kind in kinds)
            {
                T x = 0;
                foreach (int j in kind.Members)
                {
                    x += arguments[j];
                }

                sum += T.Select(x > 1e-300, x * T.Log(x * kind.Weight), 0);
                meanZ += x * kind.Z;
            }

            results[0] = byVolume ? sum - T.Log(meanZ) : sum;
        }
    }
}

/// <summary>What is left of it in a pure plasma: f = −ln M.</summary>
internal sealed class SpinEntropy(double f) : IFreeEnergyTerm
{
    public T FreeEnergy<T>(in Plasma<T> plasma)
        where T : unmanaged, IReal<T> => f * plasma.KT;
}
