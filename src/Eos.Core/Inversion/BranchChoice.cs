namespace Eos.Inversion;

/// <summary>
/// Where the fits fold back, several stable states have one target, and a search finds whichever it meets first.
/// This finds the others and chooses: the branch of the guess, or with no guess the least dense or the hottest.
/// It costs about a hundred evaluations, so it is done only where the first search failed, or ended or
/// started where folds lie, and wherever the line has a valley.
/// </summary>
internal static class BranchChoice
{
    // An isotherm folds where attraction outweighs the electrons' energy. That is twice the bound of partly-ionized.
    private const double FoldingIonization = 2;

    // No gas of particles is this stiff. A larger χ_ρ means that the pressure is a small difference of large parts.
    private const double FoldingStiffness = 3;

    // An isochore or isobar folds where the liquid's quantum fits are used far past freezing.
    private const double FoldingEta = 10;

    /// <summary>
    /// Puts the chosen solution in the row of each point that may have several, and gives it a new outcome. That
    /// includes SeveralSolutions where one phase has more than one.
    /// </summary>
    public static void Settle(Line line, Validity[] outcomes)
    {
        List<int>? doubtful = null;
        for (int point = 0; point < outcomes.Length; point++)
        {
            if (outcomes[point] == Validity.NoSolution || MayFold(line, point))
            {
                doubtful ??= [];
                doubtful.Add(point);
            }
        }

        if (doubtful is not null)
        {
            Settle(line, doubtful, outcomes);
        }
    }

    private static void Settle(Line line, List<int> doubtful, Validity[] outcomes)
    {
        Solution[] first = [.. doubtful.Select(point => Solution.Of(line, point, outcomes[point]))];
        LineProfile[] profiles = LineProfile.Take(line, doubtful);
        List<Solution>[] others = SolveOtherCrossings(line, profiles, first);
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
            line.Rows.Restore(point, chosen.Saved);

            // The two sides of a valley are far apart, whatever their phases.
            bool isAmbiguous =
                stable.CountBy(solution => solution.IsLiquid).Any(phase => phase.Value > 1)
                || (line.HasValley && stable.DistinctBy(solution => profiles[i].BranchAt(solution.X)).Count() > 1);
            outcomes[point] = isAmbiguous ? chosen.Outcome | Validity.SeveralSolutions : chosen.Outcome;
        }
    }

    private static bool MayFold(Line line, int point)
    {
        if (line.HasValley)
        {
            return true;
        }

        StateRow row = line.Rows[point];
        bool isLiquid = row.Is(Phase.Liquid);
        if (isLiquid && row.Eta > FoldingEta)
        {
            return true;
        }

        if (line.IsAlongDensity)
        {
            return !line.IsStable(row) || row.Ionization < FoldingIonization || row.ChiRho > FoldingStiffness;
        }

        // η falls as 1/T. With no guess this is NaN, and compares false.
        double etaAtGuess = row.Eta * row.T / Math.Exp(line.Guesses[point]);
        return isLiquid && etaAtGuess > FoldingEta;
    }

    /// <summary>
    /// Solves every crossing but the one that holds the first solution: each point's first, then its second, and so on.
    /// </summary>
    private static List<Solution>[] SolveOtherCrossings(Line line, LineProfile[] profiles, Solution[] first)
    {
        Crossing[][] crossings =
        [
            .. profiles.Select((profile, i) => profile.Crossings().Where(each => !first[i].LiesIn(each)).ToArray()),
        ];
        List<Solution>[] solutions = [.. profiles.Select(_ => new List<Solution>())];
        int rounds = crossings.Max(ofPoint => ofPoint.Length);
        for (int round = 0; round < rounds; round++)
        {
            List<int> due = [.. Enumerable.Range(0, profiles.Length).Where(i => round < crossings[i].Length)];
            SearchResult[] results = line.Search.Within(due.ConvertAll(i => crossings[i][round]));
            foreach ((int i, SearchResult result) in due.Zip(results))
            {
                if (result.Outcome == Validity.None)
                {
                    solutions[i].Add(Solution.Of(line, result.Point, result.Outcome));
                }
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

        bool hasGuess = !double.IsNaN(line.DistanceFromGuess(point, first.Row));
        if (!hasGuess)
        {
            return candidates
                .OrderByDescending(solution => solution.IsLiquid)
                .ThenBy(solution => line.IsAlongDensity ? solution.X : -solution.X)
                .First();
        }

        double guess = line.Guesses[point];
        if (!double.IsNaN(guess) && profile.BranchAt(guess) is int guessedBranch)
        {
            Solution[] onBranch = Array.FindAll(candidates, solution => profile.BranchAt(solution.X) == guessedBranch);
            if (onBranch.Length > 0)
            {
                return onBranch.OrderByDescending(solution => solution.IsLiquid).First();
            }
        }

        return candidates.MinBy(solution => line.DistanceFromGuess(point, solution.Row))!;
    }

    /// <summary>A copy of a point's row, with where it lies on the line and how its search ended.</summary>
    private sealed record Solution(double[] Saved, double X, Validity Outcome)
    {
        public StateRow Row => new(Saved);

        public bool IsLiquid => Outcome == Validity.None && Row.Is(Phase.Liquid);

        public static Solution Of(Line line, int point, Validity outcome) =>
            new(line.Rows.Save(point), line.PositionOf(line.Rows[point]), outcome);

        public bool LiesIn(Crossing crossing) =>
            Outcome != Validity.NoSolution && X >= crossing.Low && X <= crossing.High;
    }
}
