using System.Diagnostics;
using System.Globalization;

namespace Eos.Benchmarks;

/// <summary>Times per point, each the best of several passes after the JIT has settled.</summary>
internal static class SpeedReport
{
    /// <summary>The peer is a program that takes the number of species (1, 2 or 8) and prints its nanoseconds per point on the same grid.</summary>
    public static void PrintRatios(string? peer)
    {
        Console.WriteLine($"{BoundModel.BestWidth}; ns per point, and speed over the peer's");
        Console.WriteLine("| species | peer | batch | shuffled / batch | one point per call | two threads / one |\n|---|---|---|---|---|---|");
        foreach (string[] nuclides in new[] { Workload.Carbon, Workload.CarbonOxygen, Workload.Eight })
        {
            Workload grid = new(nuclides), shuffled = new(nuclides, shuffled: true);
            double theirs = peer is null ? double.NaN : TimePeer(peer, nuclides.Length), batch = Time(grid, () => grid.Batch()), single = Time(grid, grid.PointByPoint);
            Console.WriteLine($"| {nuclides.Length} | {theirs:0} | {batch:0} ({theirs / batch:0.0}×) | {Time(shuffled, () => shuffled.Batch()) / batch:0.00} "
                + $"| {single:0} ({theirs / single:0.0}×) | {batch / Time(grid, () => grid.Batch(threads: 2)):0.00}× |");
        }
    }

    public static void PrintCosts()
    {
        Model pc2010 = Model.Load("pc2010"), skye = Model.Load("skye2021");
        string[] nuclides = [.. Enumerable.Range(0, 16).Select(i => "he c o ne mg si s ar ca ti cr fe ni zn ge se".Split(' ')[i] + (i == 0 ? 4 : 4 * i + 8))];
        static void Row(string title, Workload workload) => Console.WriteLine($"| {title} | {Time(workload, () => workload.Batch()):0.0} |");

        Console.WriteLine("| case | ns per point |\n|---|---|");
        Array.ForEach([.. pc2010.Terms, skye.Terms[^1]], term => Row($"{term.Id} alone, C/O", new(Workload.CarbonOxygen, pc2010.Only(term), side: 400)));
        Array.ForEach([.. Model.Names], name => Row($"{name}, C/O", new(Workload.CarbonOxygen, Model.Load(name), side: 400)));
        Array.ForEach([4, 16], count => Row($"pc2010, {count} species", new(nuclides[..count], side: 400)));
        Array.ForEach([10, 100, 3162], side => Row($"pc2010, C/O, {side * side} points", new(Workload.CarbonOxygen, side: side)));
    }

    private static double Time(Workload workload, Action pass)
    {
        double best = double.MaxValue;
        for (long start = Stopwatch.GetTimestamp(), passes = 0; passes < 3 || Stopwatch.GetElapsedTime(start).TotalSeconds < 1; passes++)
        {
            long before = Stopwatch.GetTimestamp();
            pass();
            best = Math.Min(best, Stopwatch.GetElapsedTime(before).TotalNanoseconds / workload.Count);
        }

        return best;
    }

    private static double TimePeer(string program, int species) => Enumerable.Range(0, 2).Min(_ =>
    {
        using Process process = Process.Start(new ProcessStartInfo(program, [$"{species}"]) { RedirectStandardOutput = true })!;
        return double.Parse(process.StandardOutput.ReadToEnd(), CultureInfo.InvariantCulture);
    });
}
