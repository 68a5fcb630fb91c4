using System.Diagnostics;
using System.Globalization;
using Eos.Evaluation;

namespace Eos.Benchmarks;

/// <summary>The time per point of each way to call Eos, against each other and against another code.</summary>
internal static class RatioReport
{
    /// <summary>
    /// The peer is a program that takes the number of species (1, 2 or 8) and prints its nanoseconds per point on the
    /// same grid.
    /// </summary>
    public static void Print(string? peer)
    {
        Console.WriteLine($"{BoundModel.BestWidth}; ns per point, and speed over the peer's");
        Console.WriteLine("| species | peer | batch | shuffled / batch | one point per call | two threads / one |");
        Console.WriteLine("|---|---|---|---|---|---|");
        PrintRow(Workload.Carbon, peer);
        PrintRow(Workload.CarbonOxygen, peer);
        PrintRow(Workload.Eight, peer);
    }

    private static void PrintRow(string[] nuclides, string? peerProgram)
    {
        var grid = new Workload(nuclides);
        var shuffledGrid = new Workload(nuclides, shuffled: true);
        var peer = new Timing(() => peerProgram is null ? double.NaN : TimePeer(peerProgram, nuclides.Length));
        var batch = Timing.Of(grid, () => grid.Batch());
        var shuffled = Timing.Of(shuffledGrid, () => shuffledGrid.Batch());
        var pointByPoint = Timing.Of(grid, grid.PointByPoint);
        var twoThreads = Timing.Of(grid, () => grid.Batch(threads: 2));
        Timing.Run(peer, batch, shuffled, pointByPoint, twoThreads);

        string[] cells =
        [
            $"{nuclides.Length}",
            $"{peer.Best:0}",
            $"{batch.Best:0} ({peer.Best / batch.Best:0.0}×)",
            $"{shuffled.Best / batch.Best:0.00}",
            $"{pointByPoint.Best:0} ({peer.Best / pointByPoint.Best:0.0}×)",
            $"{batch.Best / twoThreads.Best:0.00}×",
        ];
        Console.WriteLine($"| {string.Join(" | ", cells)} |");
    }

    private static double TimePeer(string program, int species)
    {
        var start = new ProcessStartInfo(program, [$"{species}"]) { RedirectStandardOutput = true };
        using Process process = Process.Start(start)!;
        return double.Parse(process.StandardOutput.ReadToEnd(), CultureInfo.InvariantCulture);
    }
}
