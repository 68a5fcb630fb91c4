using BenchmarkDotNet.Running;
using Eos.Benchmarks;

switch (args)
{
    case ["accuracy"]:
        AccuracyReport.Print();
        break;
    case ["ratios", .. var peer] when peer.Length <= 1:
        SpeedReport.PrintRatios(peer.FirstOrDefault());
        break;
    case ["costs"]:
        SpeedReport.PrintCosts();
        break;
    case ["grid"]:
        BenchmarkRunner.Run<GridBenchmark>();
        break;
    default:
        Console.Error.WriteLine(
            "usage: grid | ratios [PEER] | costs | accuracy   (see docs/performance.md and docs/accuracy.md)"
        );
        return 2;
}

return 0;
