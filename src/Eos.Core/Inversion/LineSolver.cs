using Eos.Models;

namespace Eos.Inversion;

/// <summary>Runs a <see cref="RootSearch"/> for many points in step, and settles how each one ends.</summary>
internal static class LineSolver
{
    /// <summary>For a search inside another, whose values would otherwise be noisy.</summary>
    public const double InnerTolerance = 2e-14;

    private const double Tolerance = 9e-12,
        MaxUncertainty = 1e-6,
        QuantumMeltingEta = 15;
    private const int ScanPoints = 96,
        MaxSteps = 300;

    /// <summary>Solves from each point's <see cref="Line.X"/>.</summary>
    public static void Solve(Line line, List<int> points, PhaseRule rule)
    {
        Rows rows = line.Rows;
        Search(line, points, phase: null, Tolerance);
        Scan(line, points.FindAll(point => rows.Outcomes[point].HasFlag(Validity.NoSolution)));
        if (rule.CanFreezeAndMelt)
        {
            List<int> Solved(Phase phase) =>
                points.FindAll(point =>
                    rows.Outcomes[point] == Validity.None && rows[point][Rows.SolidFraction] == (int)phase
                );
            Prefer(
                Phase.Liquid,
                line,
                Solved(Phase.Solid).FindAll(point => MayHaveLiquidTwin(rows[point], line, rule))
            );
            Prefer(Phase.Solid, line, Solved(Phase.Liquid).FindAll(point => !line.MeetsTarget(point, Tolerance)));
        }

        List<int> ambiguous = BranchChoice.Settle(line.Survey, points);
        foreach (int point in points)
        {
            if (
                rows.Outcomes[point] == Validity.None
                && !(RootSearch.Rounding * Math.Abs(line.Targets[point] / line.Slope(rows[point])) <= MaxUncertainty)
            )
            {
                rows.Outcomes[point] = Validity.IllConditioned;
            }
        }

        foreach (int point in ambiguous)
        {
            rows.Outcomes[point] |= Validity.SeveralSolutions;
        }
    }

    /// <summary>Solves each point inside a bracket of its own.</summary>
    public static void SearchBetween(Line line, List<int> points, IEnumerable<Crossing> crossings)
    {
        IEnumerable<RootSearch> searches = points.Zip(crossings, (point, crossing) =>
            new RootSearch(
                crossing.Low,
                crossing.High,
                (crossing.Low + crossing.High) / 2,
                line.Targets[point],
                Tolerance
            )
            {
                KnownDirection = crossing.Direction,
            }
        );
        Run(line, [.. points], [.. searches], phase: null);
    }

    public static void Search(Line line, List<int> points, Phase? phase, double tolerance) =>
        Run(
            line,
            [.. points],
            [
                .. points.Select(point => new RootSearch(
                    line.Low,
                    line.High,
                    line.X[point],
                    line.Targets[point],
                    tolerance
                )),
            ],
            phase
        );

    private static void Run(Line line, List<int> running, RootSearch[] searches, Phase? phase)
    {
        for (int step = 0; running.Count > 0; step++)
        {
            for (int i = 0; i < running.Count; i++)
            {
                line.X[running[i]] = searches[i].X;
            }

            line.Evaluate(running, phase);
            int kept = 0;
            for (int i = 0; i < running.Count; i++)
            {
                int point = running[i];
                Span<double> row = line.Rows[point];
                SearchState state = searches[i]
                    .Observe(
                        row[line.Quantity],
                        line.Slope(row),
                        line.Size(row),
                        leastPower: line.Quantity == Rows.S ? 0 : 1
                    );
                if (state == SearchState.Running && step < MaxSteps)
                {
                    (running[kept], searches[kept]) = (point, searches[i]);
                    kept++;
                }
                else if (state != SearchState.Found)
                {
                    line.Rows.Outcomes[point] =
                        state == SearchState.Jump ? SettleJump(line, point, searches[i], phase) : Validity.NoSolution;
                }
            }

            running.RemoveRange(kept, running.Count - kept);
        }
    }

    /// <summary>A target inside a jump between the phases is a mixture of them; inside any other jump it has no state.</summary>
    private static Validity SettleJump(Line line, int point, in RootSearch search, Phase? phase)
    {
        line.X[point] = search.High;
        line.Evaluate([point], phase);
        double[] upper = line.Rows[point].ToArray();
        line.X[point] = search.Low;
        line.Evaluate([point], phase);
        Span<double> lower = line.Rows[point];
        double share = (line.Targets[point] - lower[line.Quantity]) / (upper[line.Quantity] - lower[line.Quantity]);
        if (lower[Rows.SolidFraction] == upper[Rows.SolidFraction] || share is not (> 0 and < 1))
        {
            return Validity.NoSolution;
        }

        line.Rows.Mix(point, upper, share);
        return Validity.TwoPhase;
    }

    /// <summary>Before giving up, looks down the whole line for a crossing that unstable stretches hid from the search.</summary>
    private static void Scan(Line line, List<int> unsolved)
    {
        double[] above = new double[unsolved.Count];
        var found = new RootSearch?[unsolved.Count];
        double step = (line.High - line.Low) / ScanPoints;
        for (int k = 0; k <= ScanPoints && unsolved.Count > 0; k++)
        {
            double x = line.High - k * step;
            unsolved.ForEach(point => line.X[point] = x);
            line.Evaluate(unsolved, phase: null);
            foreach ((int i, int point) in unsolved.Index())
            {
                double residual = line.Rows[point][line.Quantity] - line.Targets[point];
                if (
                    found[i] is null
                    && residual * above[i] < 0
                    && (double.IsFinite(residual) || double.IsFinite(above[i]))
                )
                {
                    found[i] = new(x, x + step, x + step / 2, line.Targets[point], Tolerance)
                    {
                        KnownDirection = Math.Sign(above[i]),
                    };
                }

                (above[i], line.Rows.Outcomes[point]) = (residual, Validity.NoSolution);
            }
        }

        Run(line, [.. unsolved.Where((_, i) => found[i] is not null)], [.. found.OfType<RootSearch>()], phase: null);
    }

    /// <summary>
    /// Two states share a target where the quantity falls on melting. Pressure can, by a little. Energy and entropy do not
    /// where free energies choose the phase; under a fixed Γ they do in a quantum crystal, and then far from the melting point too.
    /// </summary>
    private static bool MayHaveLiquidTwin(ReadOnlySpan<double> solid, Line line, PhaseRule rule)
    {
        double freezing = rule.Criterion == PhaseCriterion.Gamma ? rule.Gamma : rule.MaxGamma;
        bool quantum = solid[Rows.Eta] * freezing / solid[Rows.Gamma] > QuantumMeltingEta;
        return line.Quantity == Rows.P
            ? solid[Rows.Gamma] < 2 * freezing || quantum
            : rule.Criterion == PhaseCriterion.Gamma && quantum;
    }

    /// <summary>Replaces each point's solution by one in this phase, where the model's rule has one.</summary>
    private static void Prefer(Phase phase, Line line, List<int> points)
    {
        if (points.Count == 0)
        {
            return;
        }

        double[][] first = [.. points.Select(point => line.Rows[point].ToArray())];
        Search(line, points, phase, Tolerance);
        line.Evaluate(points.FindAll(point => line.Rows.Outcomes[point] == Validity.None), phase: null);
        foreach ((int point, double[] row) in points.Zip(first))
        {
            Span<double> other = line.Rows[point];
            if (
                line.Rows.Outcomes[point] != Validity.None
                || other[Rows.SolidFraction] != (int)phase
                || !line.MeetsTarget(point, Tolerance)
            )
            {
                row.CopyTo(other);
                line.Rows.Outcomes[point] = Validity.None;
            }
        }
    }
}
