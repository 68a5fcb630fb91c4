using BenchmarkDotNet.Running;
using Eos.Benchmarks;

switch (args)
{
    case ["accuracy"]:
        AccuracyReport.Print();
        break;
    case ["ratios"]:
        RatioReport.Print();
        break;
    case ["costs"]:
        CostReport.Print();
        break;
    case ["formulas"]:
        FormulaReport.Print();
        break;
    case ["slopes"]:
        SlopeReport.Print();
        break;
    case ["third"]:
        SlopeReport.PrintThird();
        break;
    case ["freezing"]:
        FreezingReport.Print();
        break;
    case ["grid"]:
        BenchmarkRunner.Run<GridBenchmark>();
        break;
    default:
        Console.Error.WriteLine(
            "usage: grid | ratios | costs | formulas | slopes | third | freezing | accuracy\n"
                + "(see docs/performance.md and docs/accuracy.md)"
        );
        return 2;
}

return 0;
