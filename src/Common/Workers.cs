using System.Runtime.ExceptionServices;

namespace Eos.Common;

/// <summary>Spreads a range of points over threads.</summary>
internal static class Workers
{
    public const int ChunkSize = 2048;

    /// <summary>Of several failures, reports the one at the earliest point, as one thread would.</summary>
    public static void ForEachChunk(int count, int threads, Action<int, int> work, int chunkSize = ChunkSize)
    {
        if (threads == 1 || count <= chunkSize)
        {
            for (long start = 0; start < count; start += chunkSize)
            {
                work((int)start, (int)Math.Min(count, start + chunkSize));
            }

            return;
        }

        var failures = new ExceptionDispatchInfo?[(count - 1) / chunkSize + 1];
        Parallel.For(0, failures.Length, new ParallelOptions { MaxDegreeOfParallelism = threads }, (chunk, loop) =>
        {
            try
            {
                work(chunk * chunkSize, (int)Math.Min(count, (chunk + 1L) * chunkSize));
            }
            catch (Exception e)
            {
                failures[chunk] = ExceptionDispatchInfo.Capture(e);
                loop.Break();
            }
        });
        Array.Find(failures, failure => failure is not null)?.Throw();
    }
}
