using Eos.Evaluation;

namespace Eos.Benchmarks;

/// <summary>What the order of the points, the flags and a second thread do to the time of a batch.</summary>
internal static class RatioReport
{
    public static void Print()
    {
        Console.WriteLine($"{BoundModel.BestWidth}; times over that of a plain batch on one thread");
        Console.WriteLine("| species | shuffled | with flags | two threads |");
        Console.WriteLine("|---|---|---|---|");
        PrintRow(Workload.Carbon);
        PrintRow(Workload.CarbonOxygen);
        PrintRow(Workload.Eight);
    }

    private static void PrintRow(string[] nuclides)
    {
        var grid = new Workload(nuclides);
        var shuffledGrid = new Workload(nuclides, shuffled: true);
        var flaggedGrid = new Workload(nuclides, further: eos => eos.Quantities.Where(each => each.Name == "flags"));
        var batch = Timing.Of(grid, () => grid.Batch());
        var shuffled = Timing.Of(shuffledGrid, () => shuffledGrid.Batch());
        var flagged = Timing.Of(flaggedGrid, () => flaggedGrid.Batch());
        var twoThreads = Timing.Of(grid, () => grid.Batch(threads: 2));
        Timing.Run(batch, shuffled, flagged, twoThreads);

        IEnumerable<string> ratios =
            from each in new[] { shuffled, flagged, twoThreads }
            select $"{each.Best / batch.Best:0.00}";
        Console.WriteLine($"| {nuclides.Length} | {string.Join(" | ", ratios)} |");
    }
}
