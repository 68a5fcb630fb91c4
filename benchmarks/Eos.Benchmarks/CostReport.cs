namespace Eos.Benchmarks;

/// <summary>The time per point by term, by model, by number of species and by size of the batch.</summary>
internal static class CostReport
{
    // Points along each side of the grid, for the cases that do not vary its size.
    private const int Side = 400;

    // Batches of 1e2, 1e4 and 1e7 points.
    private static readonly int[] OtherSides = [10, 100, 3162];

    private static readonly string[] AlphaChain =
    [
        "he4",
        "c12",
        "o16",
        "ne20",
        "mg24",
        "si28",
        "s32",
        "ar36",
        "ca40",
        "ti44",
        "cr48",
        "fe52",
        "ni56",
        "zn60",
        "ge64",
        "se68",
    ];

    public static void Print()
    {
        Case[] cases = [.. Cases()];
        Timing.Run([.. cases.Select(each => each.Timing)]);
        Console.WriteLine("| case | ns per point |\n|---|---|");
        foreach (Case each in cases)
        {
            Console.WriteLine($"| {each.Title} | {each.Timing.Best:0} |");
        }
    }

    private static IEnumerable<Case> Cases()
    {
        Model pc2010 = Model.Load("pc2010");
        foreach (var term in pc2010.Terms.UnionBy(Model.Load("stellar2026").Terms, term => term.Id))
        {
            yield return new($"{term.Id} alone, C/O", new(Workload.CarbonOxygen, pc2010.Only(term), side: Side));
        }

        foreach (string name in Model.Names)
        {
            yield return new($"{name}, C/O", new(Workload.CarbonOxygen, Model.Load(name), side: Side));
        }

        yield return new("pc2010, 4 species", new(AlphaChain[..4], side: Side));
        yield return new("pc2010, 16 species", new(AlphaChain, side: Side));
        foreach (int side in OtherSides)
        {
            yield return new($"pc2010, C/O, {side * side} points", new(Workload.CarbonOxygen, side: side));
        }
    }

    private sealed record Case(string Title, Workload Workload)
    {
        public Timing Timing { get; } = Timing.Of(Workload, () => Workload.Batch());
    }
}
