using Eos.Numbers;
using Eos.Terms;

namespace Eos.Evaluation.Slopes;

/// <summary>The composition derivatives of a term Σ xⱼFⱼ, for the cost of evaluating it once.</summary>
internal sealed class LinearSlopes<T, TPlain>(ILinearMixture mixture, double scale) : TermSlopes<T, TPlain>
    where T : unmanaged, IReal<T>, IJet<T, TPlain>
    where TPlain : unmanaged, IReal<TPlain>
{
    private readonly OfSpecies _ofSpecies = mixture.OfSpecies;

    private delegate T OfSpecies(in Plasma<T> plasma, int species);

    public override void Compute(in Plasma<T> plasma, int[] wanted, Span<T> slopes)
    {
        for (int j = 0; j < slopes.Length; j++)
        {
            bool isNeeded = (plasma.Fractions[j] > 0).Any || wanted.Contains(j);
            slopes[j] = isNeeded ? scale * _ofSpecies(plasma, j) : 0;
        }

        KeepSumOfFractions(plasma.Fractions, slopes);
    }
}
