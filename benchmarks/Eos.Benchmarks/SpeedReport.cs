using System.Diagnostics;
using System.Globalization;
using Eos.Evaluation;

namespace Eos.Benchmarks;

/// <summary>Times per point, each the best of several passes after the JIT has settled.</summary>
internal static class SpeedReport
{
    private const int Rounds = 5;

    private static readonly int[] Sides = [10, 100, 3162];

    /// <summary>The peer is a program that takes the number of species (1, 2 or 8) and prints its nanoseconds per point on the same grid.</summary>
    public static void PrintRatios(string? peer)
    {
        Console.WriteLine($"{BoundModel.BestWidth}; ns per point, and speed over the peer's");
        Console.WriteLine(
            "| species | peer | batch | shuffled / batch | one point per call | two threads / one |\n|---|---|---|---|---|---|"
        );
        foreach (string[] nuclides in new[] { Workload.Carbon, Workload.CarbonOxygen, Workload.Eight })
        {
            Workload grid = new(nuclides),
                shuffled = new(nuclides, shuffled: true);
            double[] best = BestOf(
                () => peer is null ? double.NaN : TimePeer(peer, nuclides.Length),
                () => Time(grid, () => grid.Batch()),
                () => Time(shuffled, () => shuffled.Batch()),
                () => Time(grid, grid.PointByPoint),
                () => Time(grid, () => grid.Batch(threads: 2))
            );
            Console.WriteLine(
                $"| {nuclides.Length} | {best[0]:0} | {best[1]:0} ({best[0] / best[1]:0.0}×) | {best[2] / best[1]:0.00} | {best[3]:0} ({best[0] / best[3]:0.0}×) | {best[1] / best[4]:0.00}× |"
            );
        }
    }

    public static void PrintCosts()
    {
        Model pc2010 = Model.Load("pc2010"),
            skye = Model.Load("skye2021");
        string[] nuclides =
        [
            .. Enumerable
                .Range(0, 16)
                .Select(i => "he c o ne mg si s ar ca ti cr fe ni zn ge se".Split(' ')[i] + (i == 0 ? 4 : 4 * i + 8)),
        ];
        (string Title, Workload Load)[] cases =
        [
            .. pc2010
                .Terms.Append(skye.Terms[^1])
                .Select(term =>
                    ($"{term.Id} alone, C/O", new Workload(Workload.CarbonOxygen, pc2010.Only(term), side: 400))
                ),
            .. Model.Names.Select(name =>
                ($"{name}, C/O", new Workload(Workload.CarbonOxygen, Model.Load(name), side: 400))
            ),
            ("pc2010, 4 species", new(nuclides[..4], side: 400)),
            ("pc2010, 16 species", new(nuclides, side: 400)),
            .. Sides.Select(side =>
                ($"pc2010, C/O, {side * side} points", new Workload(Workload.CarbonOxygen, side: side))
            ),
        ];
        double[] best = BestOf([
            .. cases.Select(each => (Func<double>)(() => Time(each.Load, () => each.Load.Batch()))),
        ]);
        Console.WriteLine(
            string.Join(
                '\n',
                cases
                    .Zip(best, (each, time) => $"| {each.Title} | {time:0} |")
                    .Prepend("| case | ns per point |\n|---|---|")
            )
        );
    }

    /// <summary>The cases take turns, so that a slow spell of the machine does not fall on one alone.</summary>
    private static double[] BestOf(params Func<double>[] cases) =>
        Enumerable
            .Range(0, Rounds)
            .Select(_ => cases.Select(time => time()).ToArray())
            .Aggregate((best, round) => [.. best.Zip(round, Math.Min)]);

    private static double Time(Workload workload, Action pass)
    {
        double best = double.MaxValue;
        for (
            long start = Stopwatch.GetTimestamp(), passes = 0;
            passes < 1 || Stopwatch.GetElapsedTime(start).TotalSeconds < 0.4;
            passes++
        )
        {
            long before = Stopwatch.GetTimestamp();
            pass();
            best = Math.Min(best, Stopwatch.GetElapsedTime(before).TotalNanoseconds / workload.Count);
        }

        return best;
    }

    private static double TimePeer(string program, int species)
    {
        using Process process = Process.Start(
            new ProcessStartInfo(program, [$"{species}"]) { RedirectStandardOutput = true }
        )!;
        return double.Parse(process.StandardOutput.ReadToEnd(), CultureInfo.InvariantCulture);
    }
}
