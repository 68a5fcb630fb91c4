using Eos.Tests.Reference;

namespace Eos.Benchmarks;

/// <summary>What a formula costs against compiled code.</summary>
internal static class FormulaReport
{
    private const int Side = 400;

    public static void Print()
    {
        Model pc2010 = Model.Load("pc2010");
        Model compiledLiquid = pc2010.Only(pc2010.Terms.Single(term => term.Id == "ocp-liquid"));
        Model writtenLiquid = pc2010.Only(Model.Parse(TermsAsFormulas.OcpLiquid).Terms.Single());

        Console.WriteLine("| C/O | compiled, ns | with the formula, ns | ratio |\n|---|---|---|---|");
        PrintRow("ocp-liquid alone, as a formula", compiledLiquid, writtenLiquid);
        PrintRow(
            "pc2010, and a one-line term",
            pc2010,
            pc2010.With("mine.formula=-0.01 * Gamma^1.5 / (1 + Gamma + eta^2)")
        );
        PrintRow(
            "pc2010, with the old Q as a formula",
            pc2010.With("polarization-crystal.q=pc2000"),
            pc2010.With("polarization-crystal.q.formula=sqrt(1 + (0.205 * eta)^2)")
        );
    }

    private static void PrintRow(string title, Model compiled, Model written)
    {
        Timing reference = TimingOf(compiled);
        Timing formula = TimingOf(written);
        Timing.Run(reference, formula);
        Console.WriteLine(
            $"| {title} | {reference.Best:0} | {formula.Best:0} | {formula.Best / reference.Best:0.00} |"
        );
    }

    private static Timing TimingOf(Model model)
    {
        var workload = new Workload(Workload.CarbonOxygen, model, side: Side);
        return Timing.Of(workload, () => workload.Batch());
    }
}
