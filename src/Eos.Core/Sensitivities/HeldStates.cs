using Eos.Points;
using Eos.Tables;

namespace Eos.Sensitivities;

/// <summary>
/// The states that a model found for a block of points, each in one phase. Moved models are evaluated at these, so
/// that none can land in another phase or on another branch of an inversion.
/// </summary>
internal sealed class HeldStates(PointSource source, int capacity, int threads)
{
    private const Validity WithoutOnePhase = Validity.Invalid | Validity.NoSolution | Validity.TwoPhase;

    private readonly double[] _phases = new double[capacity];
    private readonly List<int> _points = [];

    /// <summary>Their densities and temperatures, as its first and second quantity.</summary>
    public PointBlock Block { get; } = new(source, capacity);

    /// <summary>The place of each state among the points.</summary>
    public IReadOnlyList<int> Points => _points;

    public void Take(PointBlock points, ModelRun found)
    {
        ArraySegment<double> flags = found["flags"];
        _points.Clear();
        _points.AddRange(Enumerable.Range(0, points.Count).Where(i => ((Validity)flags[i] & WithoutOnePhase) == 0));
        Block.Count = _points.Count;
        foreach ((int state, int point) in _points.Index())
        {
            Block.First[state] = found["rho"][point];
            Block.Second[state] = found["T"][point];
            Block.FreeNeutrons[state] = points.FreeNeutrons[point];
            points.FractionsOf(point).CopyTo(Block.FractionsOf(state));
            _phases[state] = found["phase"][point];
        }
    }

    /// <summary>The run, once it holds its values at these states.</summary>
    public ModelRun Evaluated(ModelRun run)
    {
        run.EvaluateInPhases(Block, _phases, threads);
        return run;
    }
}
