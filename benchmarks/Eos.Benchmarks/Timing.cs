using System.Diagnostics;

namespace Eos.Benchmarks;

/// <summary>One case to time, and its best time so far.</summary>
/// <param name="measure">Runs the case once, and returns its nanoseconds per point.</param>
internal sealed class Timing(Func<double> measure)
{
    private const int Rounds = 5;

    // A round repeats a short pass for this long, so that the JIT settles.
    private const double SecondsPerRound = 0.4;

    /// <summary>Nanoseconds per point.</summary>
    public double Best { get; private set; } = double.PositiveInfinity;

    /// <summary>A case that evaluates every point of a workload.</summary>
    public static Timing Of(Workload workload, Action pass) => new(() => BestPass(pass) / workload.Count);

    /// <summary>The cases take turns, so that a slow spell of the machine does not fall on one alone.</summary>
    public static void Run(params Timing[] cases)
    {
        for (int round = 0; round < Rounds; round++)
        {
            foreach (Timing timing in cases)
            {
                timing.MeasureOnce();
            }
        }
    }

    private void MeasureOnce() => Best = Math.Min(Best, measure());

    private static double BestPass(Action pass)
    {
        double best = double.MaxValue;
        long start = Stopwatch.GetTimestamp();
        do
        {
            long before = Stopwatch.GetTimestamp();
            pass();
            best = Math.Min(best, Stopwatch.GetElapsedTime(before).TotalNanoseconds);
        } while (Stopwatch.GetElapsedTime(start).TotalSeconds < SecondsPerRound);

        return best;
    }
}
