using Eos.Common;
using Eos.Evaluation;
using Eos.Inversion;
using Eos.Models;

namespace Eos;

/// <summary>
/// A model bound to its species. It is immutable and safe from many threads, and evaluation on one thread allocates
/// nothing. Fractions are by mass, in the order of <see cref="Species"/>; a sum within 1e-3 of 1 is normalised.
/// </summary>
public sealed class EquationOfState
{
    private readonly Selection _standard;

    internal EquationOfState(BoundModel bound)
    {
        Bound = bound;
        _standard = new(bound, EosState.Columns);
    }

    /// <summary>The model it was made from.</summary>
    public Model Model => Bound.Model;

    /// <summary>The species, in the order that fractions are given in.</summary>
    public IReadOnlyList<Species> Species => Bound.Species;

    /// <summary>Every quantity that <see cref="Select"/> accepts.</summary>
    public IReadOnlyList<Quantity> Quantities => field ??= Evaluation.Quantities.All(Model, Species);

    /// <summary>Those of the <see cref="Quantities"/> that a table has unless its columns are chosen.</summary>
    public IReadOnlyList<Quantity> DefaultQuantities => Evaluation.Quantities.Default(Model.Terms);

    /// <summary>
    /// Doubts about the species, such as a nuclide whose name may be a slip of the pen. Once an evaluation has taken a
    /// term's third derivatives from finite differences, a warning of that follows them.
    /// </summary>
    public IReadOnlyList<string> Warnings =>
        [.. Species.Select(NuclideDoubts.About).OfType<string>(), .. Bound.DifferenceWarnings];

    internal BoundModel Bound { get; }

    /// <summary>Chooses quantities by their column names, such as <c>P</c>, <c>cv</c> or <c>ocp-liquid.f</c>.</summary>
    /// <exception cref="EosInputException">A name is unknown.</exception>
    public Selection Select(params string[] names) => new(Bound, names.Select(Find));

    /// <summary>The standard quantities at one point.</summary>
    /// <exception cref="EosInputException">
    /// The point is outside the accepted range, or the fractions are invalid.
    /// </exception>
    public EosState At(double density, double temperature, params ReadOnlySpan<double> fractions)
    {
        Span<double> values = stackalloc double[_standard.Columns.Length];
        EvaluatePoint(_standard, density, temperature, fractions, values);
        return new(values);
    }

    /// <summary>
    /// The selected quantities at one point, to the bit as a batch gives them.
    /// </summary>
    /// <exception cref="EosInputException">
    /// The point is outside the accepted range, or the fractions are invalid.
    /// </exception>
    public void EvaluatePoint(
        Selection selection,
        double density,
        double temperature,
        ReadOnlySpan<double> fractions,
        Span<double> results
    ) => Evaluate(selection, new(in density), new(in temperature), fractions, results, selection.WidthFor(1));

    /// <summary>
    /// The selected quantities at n points, on the processor's vectors. No point's result depends on the others
    /// or on the threads.
    /// </summary>
    /// <param name="selection">What to compute.</param>
    /// <param name="density">n densities, g/cm³.</param>
    /// <param name="temperature">n temperatures, K.</param>
    /// <param name="fractions">
    /// One row of mass fractions for all points, or a row for each point, one after another.
    /// </param>
    /// <param name="results">
    /// Receives quantity q of point i at q·n + i. <c>phase</c> and <c>flags</c> hold the numbers of <see cref="Phase"/>
    /// and <see cref="Validity"/>.
    /// </param>
    /// <param name="threads">The most threads to use; 1 stays on the caller's.</param>
    /// <exception cref="EosInputException">
    /// A point is outside the accepted range, or its fractions are invalid.
    /// </exception>
    public void Evaluate(
        Selection selection,
        ReadOnlySpan<double> density,
        ReadOnlySpan<double> temperature,
        ReadOnlySpan<double> fractions,
        Span<double> results,
        int threads = 1
    ) => Evaluate(selection, density, temperature, fractions, results, selection.WidthFor(density.Length), threads);

    /// <summary>
    /// Finds the n states that have the given pair of quantities, and computes the selected quantities there.
    /// They are NaN where there is no solution.
    /// </summary>
    /// <param name="given">Which pair <paramref name="first"/> and <paramref name="second"/> are.</param>
    /// <param name="selection">What to compute. Select <c>flags</c> to see how each point's search ended.</param>
    /// <param name="first">n values of the first quantity.</param>
    /// <param name="second">n values of the second.</param>
    /// <param name="fractions">One row of mass fractions for all points, or a row for each point.</param>
    /// <param name="results">Receives quantity q of point i at q·n + i.</param>
    /// <param name="densityGuess">
    /// None, or n starting densities, where density is unknown. One that is not a positive number means no guess.
    /// </param>
    /// <param name="temperatureGuess">The same for temperature.</param>
    /// <param name="threads">The most threads to use; 1 stays on the caller's.</param>
    /// <returns>
    /// Which of <see cref="Validity.TwoPhase"/>, <see cref="Validity.NoSolution"/>,
    /// <see cref="Validity.IllConditioned"/> and <see cref="Validity.SeveralSolutions"/> occurred.
    /// </returns>
    /// <exception cref="EosInputException">
    /// A given value is not finite or is outside the accepted range, or fractions are invalid.
    /// </exception>
    public Validity Invert(
        Given given,
        Selection selection,
        ReadOnlySpan<double> first,
        ReadOnlySpan<double> second,
        ReadOnlySpan<double> fractions,
        Span<double> results,
        ReadOnlySpan<double> densityGuess = default,
        ReadOnlySpan<double> temperatureGuess = default,
        int threads = 1
    ) =>
        InvertAndCount(
            given,
            selection,
            first,
            second,
            fractions,
            results,
            densityGuess,
            temperatureGuess,
            threads
        ).Outcomes;

    /// <summary>
    /// As <see cref="Invert"/>, but a point without a solution gets the state at the end of the range that comes
    /// nearest, such as the coldest one for an energy below the ground state. It is still flagged
    /// <see cref="Validity.NoSolution"/>. Every result is that state's own, so a selected U, P, S or H differs from
    /// the one that was asked for.
    /// </summary>
    /// <inheritdoc cref="Invert"/>
    public Validity InvertNearest(
        Given given,
        Selection selection,
        ReadOnlySpan<double> first,
        ReadOnlySpan<double> second,
        ReadOnlySpan<double> fractions,
        Span<double> results,
        ReadOnlySpan<double> densityGuess = default,
        ReadOnlySpan<double> temperatureGuess = default,
        int threads = 1
    ) =>
        InvertAndCount(
            given,
            selection,
            first,
            second,
            fractions,
            results,
            densityGuess,
            temperatureGuess,
            threads,
            nearest: true
        ).Outcomes;

    internal unsafe (Validity Outcomes, long Evaluations) InvertAndCount(
        Given given,
        Selection selection,
        ReadOnlySpan<double> first,
        ReadOnlySpan<double> second,
        ReadOnlySpan<double> fractions,
        Span<double> results,
        ReadOnlySpan<double> densityGuess,
        ReadOnlySpan<double> temperatureGuess,
        int threads,
        bool nearest = false
    )
    {
        if (given == Given.RhoT)
        {
            Evaluate(selection, first, second, fractions, results, threads);
            return (Validity.None, first.Length);
        }

        int stride = Shapes.Check(Bound, selection, first, second, fractions, results, threads);
        if (!given.IsKnown())
        {
            throw GivenPairs.Unknown(given);
        }

        Shapes.CheckGuess(densityGuess, first.Length, results);
        Shapes.CheckGuess(temperatureGuess, first.Length, results);
        fixed (double* firstValues = first)
        fixed (double* secondValues = second)
        fixed (double* massFractions = fractions)
        fixed (double* output = results)
        fixed (double* densities = densityGuess)
        fixed (double* temperatures = temperatureGuess)
        {
            var batch = new Batch
            {
                First = firstValues,
                Second = secondValues,
                Fractions = massFractions,
                FractionStride = stride,
                Results = output,
                Count = first.Length,
            };
            return new Inverter(given, selection, batch, densities, temperatures, nearest).Run(threads);
        }
    }

    internal unsafe void Evaluate(
        Selection selection,
        ReadOnlySpan<double> density,
        ReadOnlySpan<double> temperature,
        ReadOnlySpan<double> fractions,
        Span<double> results,
        VectorWidth width,
        int threads = 1,
        ReadOnlySpan<double> phases = default
    )
    {
        int stride = Shapes.Check(Bound, selection, density, temperature, fractions, results, threads);
        Evaluator evaluator = Bound.EvaluatorFor(width);
        fixed (double* densities = density)
        fixed (double* temperatures = temperature)
        fixed (double* massFractions = fractions)
        fixed (double* output = results)
        fixed (double* givenPhases = phases)
        {
            var batch = new Batch
            {
                First = densities,
                Second = temperatures,
                Fractions = massFractions,
                FractionStride = stride,
                Phases = givenPhases,
                Results = output,
                Count = density.Length,
            };
            if (threads == 1 || batch.Count <= Workers.ChunkSize)
            {
                evaluator.Run(selection, batch, 0, batch.Count);
            }
            else
            {
                RunOnThreads(evaluator, selection, batch, threads);
            }
        }
    }

    internal Quantity Find(string name) =>
        Quantities.FirstOrDefault(quantity => quantity.Name == name) ?? throw UnknownColumn.Error(name, this);

    // Apart from Evaluate, which would otherwise allocate the closure on one thread too.
    private static void RunOnThreads(Evaluator evaluator, Selection selection, Batch batch, int threads) =>
        Workers.ForEachChunk(batch.Count, threads, (start, end) => evaluator.Run(selection, batch, start, end));
}
