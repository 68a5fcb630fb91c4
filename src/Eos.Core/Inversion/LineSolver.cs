using Eos.Models;

namespace Eos.Inversion;

/// <summary>Takes every point of a chunk through the stages of an inversion.</summary>
internal sealed class LineSolver(Line line, PhaseRule rule, Sampler sampler)
{
    // A state is ill-conditioned where the target's last digit moves its ln ρ or ln T by more than this.
    private const double MaxUncertainty = 1e-6;

    // A crystal whose η at melting is above this is quantum enough to gain energy or entropy on freezing.
    private const double QuantumMeltingEta = 15;

    // Pressure changes little on melting. So a liquid can have a crystal's pressure only if the crystal's Γ is within
    // this factor of freezing.
    private const double NearMelting = 2;

    // About three steps to a decade of density, and ten to a decade of temperature.
    private const int ScanSteps = 96;

    private readonly LinePosition[] _starts = new LinePosition[line.Count];
    private readonly SearchResult[] _results = new SearchResult[line.Count];

    private readonly DistantTwins? _distantTwins = DistantTwins.Concern(line.BranchLine, rule, sampler.Species)
        ? new(line.BranchLine, rule, sampler)
        : null;

    public Line Line => line;

    /// <summary>Leaves each point's solution in its row, and writes the flags that its search ended with.</summary>
    public void Solve(Validity[] outcomes)
    {
        SearchFromGuesses();
        if (!AreAllPlain())
        {
            SearchFurther();
        }

        for (int point = 0; point < outcomes.Length; point++)
        {
            outcomes[point] = _results[point].Outcome;
        }

        BranchChoice.Settle(line.BranchLine, outcomes);
        _distantTwins?.Settle(outcomes);
        for (int point = 0; point < outcomes.Length; point++)
        {
            // Where the fits fail, a slope or a size may be wild enough to mislead a search. Its answer is checked.
            if (outcomes[point] != Validity.NoSolution && line.MissesGrossly(point))
            {
                outcomes[point] = Validity.NoSolution;
            }

            if (outcomes[point] is Validity.None or Validity.SeveralSolutions && !IsWellConditioned(point))
            {
                outcomes[point] |= Validity.IllConditioned;
            }
        }
    }

    private void SearchFromGuesses()
    {
        for (int point = 0; point < _starts.Length; point++)
        {
            _starts[point] = new(point, line.StartOf(point));
        }

        line.Search.From(_starts, phase: null, line.ResultTolerance, _results);
    }

    /// <summary>
    /// Whether <see cref="SearchFurther"/> has nothing to do. That is usual, and then nothing is allocated.
    /// </summary>
    private bool AreAllPlain()
    {
        foreach (SearchResult result in _results)
        {
            if (result.Outcome == Validity.NoSolution || MayHaveLiquidTwin(result) || IsInexactLiquid(result))
            {
                return false;
            }
        }

        return true;
    }

    private void SearchFurther()
    {
        foreach (SearchResult found in Scan(Array.FindAll(_results, result => result.Outcome == Validity.NoSolution)))
        {
            _results[found.Point] = found;
        }

        if (rule.CanFreezeAndMelt)
        {
            Prefer(Phase.Liquid, Array.FindAll(_results, MayHaveLiquidTwin));
            Prefer(Phase.Solid, Array.FindAll(_results, IsInexactLiquid));
        }
    }

    /// <summary>
    /// Before giving up, looks down the whole line for a crossing that unstable stretches hid from the search.
    /// Solves the hottest or densest crossing of each point that has any.
    /// </summary>
    private SearchResult[] Scan(SearchResult[] unsolved)
    {
        if (unsolved.Length == 0)
        {
            return [];
        }

        ScanTrail[] trails = Array.ConvertAll(unsolved, result => new ScanTrail(result.Point));
        var positions = new LinePosition[trails.Length];
        var readings = new Reading[trails.Length];
        double step = (line.Unknown.High - line.Unknown.Low) / ScanSteps;
        for (int k = 0; k <= ScanSteps; k++)
        {
            double x = line.Unknown.High - k * step;
            for (int i = 0; i < trails.Length; i++)
            {
                positions[i] = new(trails[i].Point, x);
            }

            line.Evaluate(positions, phase: null, readings);
            foreach ((ScanTrail trail, Reading reading) in trails.Zip(readings))
            {
                trail.StepDown(x, step, residual: reading.Value - line.Targets[trail.Point]);
            }
        }

        return line.Search.Within([.. trails.Select(trail => trail.Highest).OfType<Crossing>()]);
    }

    /// <summary>
    /// Two states share a target where the quantity falls as the line crosses into the other phase: on freezing along
    /// an isotherm, and on melting along an isochore. Pressure can, by a little, and so can enthalpy along an isotherm.
    /// Along an isochore the others do not where free energies choose the phase; under a fixed Γ they do in a quantum
    /// crystal, and then far from melting too. <see cref="DistantTwins"/> has what a light species adds to this.
    /// </summary>
    private bool MayHaveLiquidTwin(SearchResult result)
    {
        if (!IsSolvedIn(Phase.Solid, result.Point, result.Outcome))
        {
            return false;
        }

        StateRow solid = line.Rows[result.Point];
        double freezing = rule.SolidFrom;
        bool isQuantum = solid.Eta * freezing / solid.Gamma > QuantumMeltingEta;
        if (line.Quantity == Sought.Pressure || line.IsAlongDensity)
        {
            return isQuantum || solid.Gamma < NearMelting * freezing;
        }

        return isQuantum && rule.Criterion == PhaseCriterion.Gamma;
    }

    /// <summary>A liquid that has the target only within its rounding noise. A crystal may have it exactly.</summary>
    private bool IsInexactLiquid(SearchResult result) =>
        IsSolvedIn(Phase.Liquid, result.Point, result.Outcome) && !line.MeetsTarget(result.Point, Tolerance.Result);

    private bool IsSolvedIn(Phase phase, int point, Validity outcome) =>
        outcome == Validity.None && line.Rows[point].Is(phase);

    /// <summary>Replaces each solution's row by one in this phase, where the model's rule has one.</summary>
    private void Prefer(Phase phase, SearchResult[] solved)
    {
        if (solved.Length > 0)
        {
            line.Search.InPhase(phase, Array.ConvertAll(solved, result => result.Position));
        }
    }

    private bool IsWellConditioned(int point) => line.Uncertainty(point) <= MaxUncertainty;
}
