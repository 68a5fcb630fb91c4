using Eos.Common;
using Eos.Evaluation;

namespace Eos.Inversion;

/// <summary>Inverts one batch, a <see cref="Chunk"/> at a time. Its arrays are pinned by the caller.</summary>
/// <remarks>
/// <para>
/// One of the two given quantities defines a <see cref="Line"/> through the ρ–T plane, and the other is a target to
/// meet along it. A given ρ or T makes a <see cref="StraightLine"/>. (P, S) and (P, H) follow a
/// <see cref="Contour"/>, each of whose points is itself a search along an isochore, and look for other branches along
/// an <see cref="Isobar"/>.
/// </para>
/// <para>
/// <see cref="LineSolver"/> holds the strategy: search from the guess, scan the whole line where that fails, prefer
/// the liquid where both phases have the target, and let <see cref="BranchChoice"/> choose where the fits fold back.
/// On request, <see cref="NearestStates"/> then answers the points that have no solution.
/// </para>
/// <para>
/// Each point has its own <see cref="RootSearch"/>, which only says where to look next. <see cref="LineSearch"/> runs
/// a chunk's searches in step, so that the <see cref="Sampler"/> can evaluate whole vectors. It returns how each
/// search ended. The state at which it ended is in the point's row of <see cref="Rows"/>, with the columns that the
/// caller selected, so the last evaluation is also the result.
/// </para>
/// </remarks>
internal readonly unsafe struct Inverter(
    Given given,
    Selection selection,
    Batch batch,
    double* densityGuess,
    double* temperatureGuess,
    bool nearest
)
{
    // The rows of so many points stay in the processor's cache. With 512, all columns would fall on one place in it.
    private const int ChunkSize = 504;

    /// <summary>Returns every flag that a search ended with, and the number of forward evaluations.</summary>
    public (Validity Outcomes, long Evaluations) Run(int threads)
    {
        CheckInput();
        return batch.Count is > 0 and <= ChunkSize ? Solve(0, batch.Count) : SolveChunks(this, batch.Count, threads);
    }

    // Apart from Run, which would otherwise allocate the closure for a single point too.
    private static (Validity Outcomes, long Evaluations) SolveChunks(Inverter inverter, int count, int threads)
    {
        int outcomes = 0;
        long evaluations = 0;
        void SolveOne(int start, int end)
        {
            (Validity ofChunk, long evaluated) = inverter.Solve(start, end);
            Interlocked.Or(ref outcomes, (int)ofChunk);
            Interlocked.Add(ref evaluations, evaluated);
        }

        Workers.ForEachChunk(count, threads, SolveOne, ChunkSize);
        return ((Validity)outcomes, evaluations);
    }

    private void CheckInput()
    {
        Species[] species = selection.Model.Species;
        for (int point = 0; point < batch.Count; point++)
        {
            string? problem = given.Problem(0, batch.First[point]) ?? given.Problem(1, batch.Second[point]);
            if (point == 0 || batch.FractionStride != 0)
            {
                problem ??= Limits.FractionsProblem(species, batch.FractionsAt(point, species.Length));
            }

            if (problem is not null)
            {
                throw batch.Refusal(point, problem);
            }
        }
    }

    private (Validity Outcomes, long Evaluations) Solve(int start, int end)
    {
        var chunk = Chunk.Borrow(given, selection, count: end - start);
        chunk.Read(batch, start, densityGuess, temperatureGuess);
        Validity outcomes = chunk.Solve(nearest);
        chunk.Write(batch, start, nearest);
        long evaluations = chunk.Evaluations;
        chunk.Return();
        return (outcomes, evaluations);
    }
}
