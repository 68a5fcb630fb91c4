using Eos.Common;
using Eos.Evaluation;

namespace Eos.Tests.Core;

/// <summary>What evaluation asks of its caller's heap and stack, and how long a batch may be.</summary>
/// <remarks>
/// They run alone: a collection set off by another test would count this thread's unused room as allocated.
/// </remarks>
[CollectionDefinition(nameof(FootprintTests), DisableParallelization = true)]
[Collection(nameof(FootprintTests))]
public class FootprintTests
{
    private const int Points = 600;

    // Now and then the runtime grows a cache of its own on the calling thread. Eos would allocate in every call.
    private const int MostOneOffs = 2;

    [Theory]
    [InlineData("pc2010", 2)]
    [InlineData("pc2000", 4)]
    [InlineData("bc2022", 4)]
    [InlineData("skye2021", 4)]
    [InlineData("skye2021", 30)]
    [InlineData("stellar2026", 30)]
    public void After_the_first_call_no_evaluation_allocates(string model, int species)
    {
        EquationOfState eos = Model.Load(model).Bind(Net(species));
        Selection selection = eos.Select("P", "cv", "chi_e", "ocp-liquid.f", "dP_dX.s1", "d_dlnT.cp", "flags");
        double[] rho = Generate.PromisedDensity.Draw(Points);
        double[] t = [.. Generate.PromisedTemperature.Draw(Points).Reverse()];
        double[] x = [.. Generate.Fractions(species).Draw(Points).SelectMany(row => row)];
        double[] results = new double[selection.Quantities.Count * Points];
        long Allocated()
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            eos.Evaluate(selection, rho, t, x, results);
            eos.At(rho[0], t[0], x.AsSpan(0, species));
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        // The first call creates the evaluators.
        Assert.True(Allocated() > 0);
        GC.Collect(generation: 0);
        long[] later = new long[30];
        for (int call = 0; call < later.Length; call++)
        {
            later[call] = Allocated();
        }

        Assert.True(later.Count(bytes => bytes > 0) <= MostOneOffs, $"bytes by call: {string.Join(' ', later)}");
    }

    [Fact]
    public void After_the_first_call_no_plain_inversion_of_one_zone_allocates()
    {
        EquationOfState eos = Model.Load("stellar2026").Bind("c12", "o16");
        Selection selection = eos.Select("T", "P", "flags");
        EosState state = eos.At(1e7, 1e8, 0.5, 0.5);
        double[] results = new double[3];
        long Allocated()
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            eos.Invert(Given.RhoU, selection, [1e7], [state.Energy], [0.5, 0.5], results, [], [1.01e8]);
            eos.Invert(Given.RhoP, selection, [1e7], [state.Pressure], [0.5, 0.5], results, [], [1.01e8]);
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        Assert.True(Allocated() > 0);
        long[] later = [.. Enumerable.Range(0, 30).Select(_ => Allocated())];

        Assert.True(later.Count(bytes => bytes > 0) <= MostOneOffs, $"bytes by call: {string.Join(' ', later)}");
        Near.Relative(1e8, results[0], 1e-6);
    }

    [Fact]
    public void The_most_species_fit_a_small_stack()
    {
        EquationOfState eos = Model.Load("skye2021").With("crystal-mixing.fit=ogata1993").Bind(Net(Limits.Species));
        Selection selection = eos.Select("P", "dP_dX.s1", "d_dlnT.latent_dlnT", "flags");
        double[] x = [.. Enumerable.Repeat(1.0 / Limits.Species, Limits.Species)];
        double[] rho = [.. Enumerable.Repeat(1e7, Points)];

        // Liquid and solid in turns, so that the points are sorted by phase.
        double[] t = [.. Enumerable.Range(0, Points).Select(i => i % 2 == 0 ? 1e6 : 1e9)];
        double[] Run()
        {
            double[] results = new double[selection.Quantities.Count * Points];
            eos.Evaluate(selection, rho, t, x, results);
            return results;
        }

        double[] onSmallStack = [];
        var thread = new Thread(() => onSmallStack = Run(), maxStackSize: 256 * 1024);
        thread.Start();
        thread.Join();
        Assert.Equal(Run(), onSmallStack);
    }

    [Fact]
    public unsafe void The_longest_batch_ends_at_its_last_point()
    {
        // Only the last few points of the batch exist, and the arrays' starts are reckoned back from them.
        const int Tail = 5;
        const int Start = int.MaxValue - Tail;
        EquationOfState eos = Model.Load("pc2010").Bind("c12");
        double* rho = stackalloc double[Tail] { 1e6, 1e6, 1e6, 1e6, 1e6 };
        double* t = stackalloc double[Tail] { 1e7, 1e7, 1e7, 1e7, 1e8 };
        double* pressure = stackalloc double[Tail];
        double fraction = 1;
        var batch = new Batch
        {
            First = rho - Start,
            Second = t - Start,
            Fractions = &fraction,
            Results = pressure - Start,
            Count = int.MaxValue,
        };

        eos.Bound.EvaluatorFor(BoundModel.BestWidth).Run(eos.Select("P"), batch, Start, int.MaxValue);

        Near.Relative(eos.At(1e6, 1e8, 1).Pressure, pressure[Tail - 1], 1e-13);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void The_longest_batch_is_shared_out_whole(int threads)
    {
        long covered = 0;
        Workers.ForEachChunk(int.MaxValue, threads, (start, end) => Interlocked.Add(ref covered, end - start));
        Assert.Equal(int.MaxValue, covered);
    }

    private static Species[] Net(int count) =>
        [.. Enumerable.Range(0, count).Select(j => new Species($"s{j}", Z: 6 + j % 20, A: 52 + j / 20))];
}
