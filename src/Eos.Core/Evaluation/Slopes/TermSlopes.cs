using Eos.Models;
using Eos.Numbers;
using Eos.Plugins;
using Eos.Terms;

namespace Eos.Evaluation.Slopes;

/// <summary>
/// The composition derivatives of one term, for all species at once. That of species j is ∂F/∂ε along the number
/// fractions x → x + ε(eⱼ − x), at fixed electron density and temperature.
/// </summary>
internal abstract class TermSlopes<T, TPlain>
    where T : unmanaged, IReal<T>, IJet<T, TPlain>
    where TPlain : unmanaged, IReal<TPlain>
{
    public static TermSlopes<T, TPlain> For(IFreeEnergyTerm term, Plugin plugin)
    {
        // An outside term may drop a part of ∂F/∂V, as by handing x_r to ApplyToValues. Its μ has always kept that
        // part.
        if (!plugin.IsStandard && plugin != Plugin.OfFormulas)
        {
            return new TapedSlopes<T, TPlain>(term, followsElectrons: true);
        }

        IFreeEnergyTerm original = (term as AdjustedTerm)?.Original ?? term;
        double scale = (term as AdjustedTerm)?.Scale ?? 1;
        return original is ILinearMixture mixture && KeepsLinearSum(original)
            ? new LinearSlopes<T, TPlain>(mixture, scale)
            : new TapedSlopes<T, TPlain>(term, followsElectrons: false);
    }

    /// <summary>
    /// Writes the slopes of the wanted species, each at its species' place. The others are not valid.
    /// </summary>
    public abstract void Compute(in Plasma<T> plasma, int[] wanted, Span<T> slopes);

    /// <summary>Turns the partial derivatives gⱼ into gⱼ − Σ xₖgₖ, the slopes along which Σ x stays 1.</summary>
    protected static void KeepSumOfFractions(ReadOnlySpan<T> fractions, Span<T> partials)
    {
        T mean = 0;
        for (int k = 0; k < fractions.Length; k++)
        {
            mean += T.Select(fractions[k] > 0, T.Scale(partials[k], fractions[k]), 0);
        }

        for (int j = 0; j < partials.Length; j++)
        {
            partials[j] -= mean;
        }
    }

    /// <summary>A plugin's class may derive from the linear mixture, and yet have a free energy of its own.</summary>
    private static bool KeepsLinearSum(IFreeEnergyTerm term)
    {
        Type owner = new FreeEnergy(term.FreeEnergy).Method.DeclaringType!;
        return owner.IsGenericType && owner.GetGenericTypeDefinition() == typeof(LinearMixture<>);
    }

    private delegate T FreeEnergy(in Plasma<T> plasma);
}
