using System.Runtime.CompilerServices;
using Eos.State;

namespace Eos;

/// <summary>
/// The parts of a term that depend on the composition alone. They are computed once for a composition, however many
/// points or steps of an inversion then share it.
/// </summary>
/// <typeparam name="TFunctions">Their formulas.</typeparam>
public sealed class CompositionFunctions<TFunctions>
    where TFunctions : struct, ICompositionFunctions
{
    private readonly TFunctions _functions;
    private readonly int _count;

    /// <summary>Takes the formulas, and the number of results that they write.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The count is below 1.</exception>
    public CompositionFunctions(TFunctions functions, int count)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(count, 1);
        _functions = functions;
        _count = count;
    }

    /// <summary>Their values for this plasma. Use them as the factor of <see cref="IReal{T}.Scale"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<T> At<T>(in Plasma<T> plasma)
        where T : unmanaged, IReal<T>
    {
        ReadOnlySpan<T> kept = plasma.Composition.Results.Find(this);
        return kept.IsEmpty ? Compute(plasma.Composition) : kept;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private ReadOnlySpan<T> Compute<T>(KnownComposition<T> composition)
        where T : unmanaged, IReal<T>
    {
        Span<T> results = composition.Results.Room(_count);
        T.ApplyToValues(new OfFractions<T>(this, composition), composition.Fractions, results);
        composition.Results.Keep(this, _count);
        return results;
    }

    /// <summary>
    /// The same functions, as ApplyToValues takes them. It runs them on a lighter number than TOuter.
    /// </summary>
    private readonly struct OfFractions<TOuter>(CompositionFunctions<TFunctions> owner, KnownComposition<TOuter> known)
        : IFunctions
        where TOuter : unmanaged, IReal<TOuter>
    {
        public void Of<T>(ReadOnlySpan<T> arguments, Span<T> results)
            where T : unmanaged, IReal<T>
        {
            var composition = new Abundances<T>(arguments, known.Present, known.IsUniform);

            // The room still holds those of an earlier composition.
            results.Clear();
            Unsafe.AsRef(in owner._functions).Of(composition, results);
        }
    }
}
