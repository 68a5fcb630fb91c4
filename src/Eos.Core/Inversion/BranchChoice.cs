namespace Eos.Inversion;

/// <summary>
/// Where the fits fold back, several stable states have one target, and a search finds whichever it meets first.
/// This finds the others and chooses: the branch of the guess, or with no guess the least dense or the hottest.
/// It costs about a hundred evaluations, so it is done only where the first search failed, or ended or
/// started where folds lie.
/// </summary>
internal static class BranchChoice
{
    // An isotherm folds where attraction outweighs the electrons' energy. That is twice the bound of partly-ionized.
    private const double FoldingIonization = 2;

    // No gas of particles is this stiff. A larger χ_ρ means that the pressure is a small difference of large parts.
    private const double FoldingStiffness = 3;

    // An isochore or isobar folds where the liquid's quantum fits are used far past freezing.
    private const double FoldingEta = 10;

    /// <summary>Puts the chosen solution in each point's row. Returns the points that have several in one phase.</summary>
    public static List<int> Settle(Line line, List<int> points)
    {
        List<int> doubtful = points.FindAll(point =>
            line.Rows.Outcomes[point] == Validity.NoSolution || MayFold(line, point)
        );
        List<int> ambiguous = [];
        if (doubtful.Count == 0)
        {
            return ambiguous;
        }

        Solution[] first = [.. doubtful.Select(point => Solution.Of(line, point))];
        LineProfile[] profiles = LineProfile.Take(line, doubtful);
        List<Solution>[] others = SolveOtherCrossings(line, doubtful, profiles, first);
        foreach ((int i, int point) in doubtful.Index())
        {
            // The first solution leads, so that it is kept to the bit where its branch is chosen.
            Solution[] stable =
            [
                .. others[i]
                    .Prepend(first[i])
                    .Where(solution => solution.Outcome == Validity.None && line.IsStable(solution.Row))
                    .DistinctBy(solution => (profiles[i].BranchAt(solution.X), solution.IsLiquid)),
            ];
            Solution chosen = Choose(line, point, profiles[i], first[i], stable);
            chosen.Row.CopyTo(line.Rows[point]);
            line.Rows.Outcomes[point] = chosen.Outcome;
            if (stable.CountBy(solution => solution.IsLiquid).Any(phase => phase.Value > 1))
            {
                ambiguous.Add(point);
            }
        }

        return ambiguous;
    }

    private static bool MayFold(Line line, int point)
    {
        ReadOnlySpan<double> row = line.Rows[point];
        bool isLiquid = row[Rows.SolidFraction] == 0;
        bool isQuantumLiquid = isLiquid && row[Rows.Eta] > FoldingEta;
        if (!line.IsAlongDensity)
        {
            // η falls as 1/T. With no guess this is NaN, and compares false.
            double etaAtGuess = row[Rows.Eta] * row[Rows.T] / Math.Exp(line.Guess[point]);
            return isQuantumLiquid || (isLiquid && etaAtGuess > FoldingEta);
        }

        return isQuantumLiquid
            || !line.IsStable(row)
            || row[Rows.Ionization] < FoldingIonization
            || row[Rows.ChiRho] > FoldingStiffness;
    }

    /// <summary>Solves every crossing but the one that holds the first solution: each point's first, then its second, and so on.</summary>
    private static List<Solution>[] SolveOtherCrossings(
        Line line,
        List<int> points,
        LineProfile[] profiles,
        Solution[] first
    )
    {
        Crossing[][] crossings =
        [
            .. profiles.Select((profile, i) => profile.Crossings.Where(each => !first[i].LiesIn(each)).ToArray()),
        ];
        List<Solution>[] solutions = [.. points.Select(_ => new List<Solution>())];
        int rounds = crossings.Max(ofPoint => ofPoint.Length);
        for (int round = 0; round < rounds; round++)
        {
            List<int> due = [.. Enumerable.Range(0, points.Count).Where(i => round < crossings[i].Length)];
            LineSolver.SearchBetween(line, due.ConvertAll(i => points[i]), due.Select(i => crossings[i][round]));
            foreach (int i in due.Where(i => line.Rows.Outcomes[points[i]] == Validity.None))
            {
                solutions[i].Add(Solution.Of(line, points[i]));
            }
        }

        return solutions;
    }

    private static Solution Choose(Line line, int point, LineProfile profile, Solution first, Solution[] stable)
    {
        // A liquid that has been found is never given up for a solid.
        Solution[] candidates = Array.FindAll(stable, solution => solution.IsLiquid || !first.IsLiquid);
        if (candidates.Length == 0)
        {
            return first;
        }

        if (double.IsNaN(line.DistanceFromGuess(point, first.Row)))
        {
            return candidates
                .OrderByDescending(solution => solution.IsLiquid)
                .ThenBy(solution => line.IsAlongDensity ? solution.X : -solution.X)
                .First();
        }

        int? guessed = double.IsNaN(line.Guess[point]) ? null : profile.BranchAt(line.Guess[point]);
        Solution[] onBranch = Array.FindAll(candidates, solution =>
            guessed is not null && profile.BranchAt(solution.X) == guessed
        );
        return onBranch.Length > 0
            ? onBranch.OrderByDescending(solution => solution.IsLiquid).First()
            : candidates.MinBy(solution => line.DistanceFromGuess(point, solution.Row))!;
    }

    /// <summary>A copy of a point's row, with where it lies on the line and how its search ended.</summary>
    private sealed record Solution(double[] Row, double X, Validity Outcome)
    {
        public bool IsLiquid => Outcome == Validity.None && Row[Rows.SolidFraction] == 0;

        public bool LiesIn(Crossing crossing) =>
            Outcome != Validity.NoSolution && X >= crossing.Low && X <= crossing.High;

        public static Solution Of(Line line, int point) =>
            new(line.Rows[point].ToArray(), line.PositionOf(line.Rows[point]), line.Rows.Outcomes[point]);
    }
}
