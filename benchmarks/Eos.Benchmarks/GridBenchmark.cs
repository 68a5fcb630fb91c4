using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Eos.Evaluation;

namespace Eos.Benchmarks;

/// <summary>pc2010 on C/O over the 1000 × 1000 grid, per point, on each number type.</summary>
[MemoryDiagnoser]
[Config(typeof(Short))]
public class GridBenchmark
{
    private const int Points = Workload.DefaultSide * Workload.DefaultSide;

    private readonly Workload _grid = new(Workload.CarbonOxygen);

    [Benchmark(Baseline = true, OperationsPerInvoke = Points)]
    public void Scalar() => _grid.Batch(VectorWidth.Scalar);

    [Benchmark(OperationsPerInvoke = Points)]
    public void Vector256() => _grid.Batch(VectorWidth.Vector256);

    [Benchmark(OperationsPerInvoke = Points)]
    public void WidestVector() => _grid.Batch();

    // In process, since a generated project would not bring the plugins along.
    private sealed class Short : BenchmarkDotNet.Configs.ManualConfig
    {
        public Short() =>
            AddJob(Job.Default.WithWarmupCount(3).WithIterationCount(5).WithToolchain(InProcessEmitToolchain.Instance));
    }
}
