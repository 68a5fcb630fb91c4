using Eos.Evaluation;

namespace Eos.Benchmarks;

/// <summary>What the derivatives by composition, density and temperature cost, in plain evaluations.</summary>
internal static class SlopeReport
{
    private const int Side = 24;

    // The nuclei of MESA's approx21, with h2 and cr54 in place of its free nucleons.
    private static readonly string[] SmallNet =
        "h1 h2 he3 he4 c12 n14 o16 ne20 mg24 si28 s32 ar36 ca40 ti44 cr48 cr54 cr56 fe52 fe54 fe56 ni56".Split(' ');

    // From Z = 6.
    private const string Elements =
        "c n o f ne na mg al si p s cl ar k ca sc ti v cr mn fe "
        + "co ni cu zn ga ge as se br kr rb sr y zr nb mo tc ru rh";

    public static void PrintThird()
    {
        PrintHead();
        foreach (string model in (string[])["pc2010", "stellar2026"])
        {
            PrintRow(Model.Load(model), Workload.CarbonOxygen, OfTheColumns);
            PrintRow(Model.Load(model), SmallNet, OfTheColumns);
        }
    }

    public static void Print()
    {
        PrintHead();

        // The crystal's sum over pairs is the dearest part to differentiate.
        Model crystal = Model.Load("pc2010").With("phase.rule=solid").Named("pc2010, all solid");
        foreach (Model model in (Model[])[Model.Load("pc2010"), crystal, Model.Load("stellar2026")])
        {
            PrintRow(model, SmallNet, OfEachSpecies);
            PrintRow(model, LargeNet(), OfEachSpecies);
        }
    }

    private static IEnumerable<Quantity> OfEachSpecies(EquationOfState eos) => Quantities.BySpecies(eos.Species);

    private static IEnumerable<Quantity> OfTheColumns(EquationOfState eos) =>
        eos.Quantities.Where(quantity => Workload.Columns.Contains(quantity.SlopeOf?.Name));

    private static void PrintHead()
    {
        Console.WriteLine(
            "| model | species | batch, ns | with all derivatives | one point per call, ns | with all derivatives |"
        );
        Console.WriteLine("|---|---|---|---|---|---|");
    }

    /// <summary>Five isotopes of each of 40 elements.</summary>
    private static string[] LargeNet() =>
        [
            .. from element in Elements.Split(' ').Index()
            let charge = element.Index + 6
            from extra in Enumerable.Range(0, 5)
            select $"{element.Item}{2 * charge + extra}",
        ];

    private static void PrintRow(Model model, string[] nuclides, Func<EquationOfState, IEnumerable<Quantity>> slopes)
    {
        var plain = new Workload(nuclides, model, side: Side);
        var sloped = new Workload(nuclides, model, side: Side, further: slopes);
        Timing batch = Timing.Of(plain, () => plain.Batch());
        Timing slopedBatch = Timing.Of(sloped, () => sloped.Batch());
        Timing point = Timing.Of(plain, plain.PointByPoint);
        Timing slopedPoint = Timing.Of(sloped, sloped.PointByPoint);
        Timing.Run(batch, slopedBatch, point, slopedPoint);
        Console.WriteLine(
            $"| {model.Name} | {nuclides.Length} | {batch.Best:0} | {slopedBatch.Best / batch.Best:0.0}× "
                + $"| {point.Best:0} | {slopedPoint.Best / point.Best:0.0}× |"
        );
    }
}
