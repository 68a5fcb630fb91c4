using System.Runtime.CompilerServices;

namespace Eos.Evaluation;

/// <summary>
/// Checks that a call's arrays fit together. The messages are made apart, where they cost a sound call nothing.
/// </summary>
internal static class Shapes
{
    /// <summary>Returns the distance between two points' fractions.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Check(
        BoundModel model,
        Selection selection,
        ReadOnlySpan<double> first,
        ReadOnlySpan<double> second,
        ReadOnlySpan<double> fractions,
        Span<double> results,
        int threads
    )
    {
        long count = first.Length;
        int species = model.Species.Length;
        if (selection.Model != model)
        {
            throw new EosInputException("the selection was made by another equation of state");
        }

        if (second.Length != count)
        {
            throw UnequalInputs(count, second.Length);
        }

        if (fractions.Length != species && fractions.Length != species * count)
        {
            throw WrongFractions(fractions.Length, species, count);
        }

        if (results.Length != selection.Columns.Length * count)
        {
            throw WrongRoom(results.Length, selection.Columns.Length, count);
        }

        if (results.Overlaps(first) || results.Overlaps(second) || results.Overlaps(fractions))
        {
            throw new EosInputException("the results overlap an input");
        }

        if (threads < 1)
        {
            throw TooFewThreads(threads);
        }

        return fractions.Length == species ? 0 : species;
    }

    public static void CheckGuess(ReadOnlySpan<double> guess, int count, Span<double> results)
    {
        if ((guess.Length != count && !guess.IsEmpty) || results.Overlaps(guess))
        {
            throw WrongGuess(count);
        }
    }

    private static EosInputException UnequalInputs(long first, int second) =>
        new($"the two inputs have {first} and {second} values");

    private static EosInputException WrongFractions(int found, int species, long count) =>
        new($"there are {found} fractions; expected {species}, or {species} for each of the {count} points");

    private static EosInputException WrongRoom(int found, int columns, long count) =>
        new($"the results have room for {found} values; expected {columns} for each of the {count} points");

    private static EosInputException TooFewThreads(int threads) => new($"threads is {threads}; it must be at least 1");

    private static EosInputException WrongGuess(int count) =>
        new($"a guess must be empty or have a value for each of the {count} points, and must not overlap the results");
}
