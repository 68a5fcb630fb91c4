using System.Diagnostics;
using Eos.Equilibrium;
using Eos.Models;

namespace Eos.Benchmarks;

/// <summary>What the first solid of a liquid costs, on one thread.</summary>
internal static class FreezingReport
{
    // A round cycles through the densities for this long, so that the JIT settles.
    private const double SecondsPerRound = 1.5;

    private const string CarbonOxygenNeon = "c12=0.49,o16=0.49,ne22=0.02";

    // An oxygen–neon core with its traces.
    private const string Seventeen =
        "he4=1e-6,c12=0.02,c13=1e-5,n14=1e-4,o16=0.55,o18=1e-4,f19=1e-6,ne20=0.29,ne21=2e-3,ne22=0.01,na23=0.055,"
        + "mg24=0.05,mg25=0.008,mg26=0.006,al27=0.004,si28=0.003,fe56=0.0018";

    private static readonly double[] Densities = [1e6, 1e7, 1e8];
    private static readonly string[] Models = ["pc2010", "stellar2026"];

    public static void Print()
    {
        Console.WriteLine("| model | species | ms | in plain points |\n|---|---|---|---|");
        foreach (string model in Models)
        {
            PrintRow(Model.Load(model), Composition.Parse(CarbonOxygenNeon));
            PrintRow(Model.Load(model), Composition.Parse(Seventeen));
        }
    }

    private static void PrintRow(Model model, Composition liquid)
    {
        EquationOfState eos = model.Bind(liquid.Species);
        var workload = new Workload([.. liquid.Species.Select(species => species.Name)], model, side: 100);
        Timing plain = Timing.Of(workload, () => workload.Batch());
        var freezing = new Timing(() => MeanNanoseconds(eos, [.. liquid.Fractions]));
        Timing.Run(plain, freezing);
        Console.WriteLine(
            $"| {model.Name} | {liquid.Species.Count} | {freezing.Best / 1e6:0.0} | {freezing.Best / plain.Best:0} |"
        );
    }

    private static double MeanNanoseconds(EquationOfState eos, double[] fractions)
    {
        var clock = Stopwatch.StartNew();
        int count = 0;
        while (clock.Elapsed.TotalSeconds < SecondsPerRound)
        {
            foreach (double rho in Densities)
            {
                if (Freezing.At(eos, rho, fractions).Flags.HasFlag(Validity.NoSolution))
                {
                    throw new InvalidOperationException($"{eos.Model.Name} has no solid at {rho} g/cm³");
                }

                count++;
            }
        }

        return clock.Elapsed.TotalNanoseconds / count;
    }
}
