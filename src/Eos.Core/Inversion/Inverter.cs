using Eos.Common;
using Eos.Evaluation;

namespace Eos.Inversion;

/// <summary>Inverts one batch, chunk by chunk. Its arrays are pinned by the caller.</summary>
/// <remarks>
/// <para>
/// One of the two given quantities defines a <see cref="Line"/> through the ρ–T plane, and the other is a target to
/// meet along it. A given ρ or T makes a <see cref="StraightLine"/>. (P, S) and (P, H) follow a
/// <see cref="Contour"/>, each of whose points is itself a search along an isochore, and look for other branches along
/// an <see cref="Isobar"/>.
/// </para>
/// <para>
/// <see cref="LineSolver"/> holds the strategy: search from the guess, scan the whole line where that fails, prefer
/// the liquid where both phases have the target, and let <see cref="BranchChoice"/> choose where the fits fold back.
/// On request, <see cref="NearestStates"/> then answers the points that have no solution.
/// </para>
/// <para>
/// Each point has its own <see cref="RootSearch"/>, which only says where to look next. <see cref="LineSearch"/> runs
/// a chunk's searches in step, so that the <see cref="Sampler"/> can evaluate whole vectors. It returns how each
/// search ended. The state at which it ended is in the point's row of <see cref="Rows"/>, with the columns that the
/// caller selected, so the last evaluation is also the result.
/// </para>
/// </remarks>
internal sealed unsafe class Inverter(
    EquationOfState eos,
    Given given,
    Selection selection,
    Batch batch,
    double* densityGuess,
    double* temperatureGuess,
    bool nearest
)
{
    private long _evaluations;
    private int _outcomes;

    /// <summary>Forward evaluations so far, over all points.</summary>
    public long Evaluations => _evaluations;

    /// <summary>Every flag that a search ended with.</summary>
    public Validity Outcomes => (Validity)_outcomes;

    public void Run(int threads)
    {
        for (int point = 0; point < batch.Count; point++)
        {
            string? problem = given.Problem(0, batch.First[point])
                ?? given.Problem(1, batch.Second[point])
                ?? Limits.FractionsProblem(eos.Species, batch.FractionsAt(point, eos.Species.Count));
            if (problem is not null)
            {
                throw batch.Refusal(point, problem);
            }
        }

        Workers.ForEachChunk(batch.Count, threads, Solve);
    }

    /// <summary>The logarithm of each guess; NaN where there is none.</summary>
    private static double[] LogsOf(double* guesses, int start, int count)
    {
        double[] logs = new double[count];
        for (int i = 0; i < count; i++)
        {
            double guess = guesses is null ? double.NaN : guesses[start + i];
            logs[i] = guess > 0 && double.IsFinite(guess) ? Math.Log(guess) : double.NaN;
        }

        return logs;
    }

    private void Solve(int start, int end)
    {
        int count = end - start;
        double[] first = new ReadOnlySpan<double>(batch.First + start, count).ToArray();
        double[] second = new ReadOnlySpan<double>(batch.Second + start, count).ToArray();
        int fractionCount = Math.Max(batch.FractionStride * count, eos.Species.Count);
        double[] fractions = batch.FractionsAt(start, fractionCount).ToArray();
        var sampler = new Sampler(eos, selection.WithSolverColumns, fractions, count);

        Line line = LineFor(sampler, start, first, second);
        Validity[] outcomes = new LineSolver(line, eos.Model.Phase).Solve();
        if (nearest && outcomes.Contains(Validity.NoSolution))
        {
            int[] unsolved = [.. Enumerable.Range(0, count).Where(point => outcomes[point] == Validity.NoSolution)];
            new NearestStates(line, sampler, unsolved).Find(outcomes);
        }

        Write(sampler.Rows, outcomes, start, first, second);
        Interlocked.Or(ref _outcomes, (int)outcomes.Aggregate((all, outcome) => all | outcome));
        Interlocked.Add(ref _evaluations, sampler.Evaluations);
    }

    private Line LineFor(Sampler sampler, int start, double[] first, double[] second)
    {
        int count = first.Length;
        return given switch
        {
            Given.RhoU => Isochore(densities: first, Sought.Energy, targets: second),
            Given.RhoP => Isochore(densities: first, Sought.Pressure, targets: second),
            Given.RhoS => Isochore(densities: first, Sought.Entropy, targets: second),
            Given.RhoH => Isochore(densities: first, Sought.Enthalpy, targets: second),
            Given.PT => Isotherm(temperatures: second, Sought.Pressure, targets: first),
            Given.TH => Isotherm(temperatures: first, Sought.Enthalpy, targets: second),
            Given.PS => new Adiabat(
                Isochore(densities: new double[count], Sought.Entropy, targets: second),
                Isotherm(temperatures: new double[count], Sought.Pressure, targets: first)
            ),
            Given.PH => new Isenthalp(
                Isochore(densities: new double[count], Sought.Enthalpy, targets: second),
                Isotherm(temperatures: new double[count], Sought.Pressure, targets: first)
            ),
            _ => throw new InvalidOperationException($"{given} has no line to search along"),
        };

        StraightLine Isochore(double[] densities, Sought quantity, double[] targets) =>
            new(sampler, densities, Unknown.Temperature, LogsOf(temperatureGuess, start, count), quantity, targets);

        StraightLine Isotherm(double[] temperatures, Sought quantity, double[] targets) =>
            new(sampler, temperatures, Unknown.Density, LogsOf(densityGuess, start, count), quantity, targets);
    }

    private void Write(Rows rows, Validity[] outcomes, int start, double[] first, double[] second)
    {
        string[] givenNames = given.Columns();
        for (int column = 0; column < selection.Columns.Length; column++)
        {
            Quantity quantity = selection.Columns[column];
            double[]? input = Array.IndexOf(givenNames, quantity.Name) switch
            {
                0 => first,
                1 => second,
                _ => null,
            };
            double* results = batch.ResultsAt(column, start);
            for (int point = 0; point < outcomes.Length; point++)
            {
                bool hasState = nearest || outcomes[point] != Validity.NoSolution;
                double value = rows[point].Selected(column);
                if (quantity.Formula == Formula.Flags)
                {
                    Validity ofState = hasState ? (Validity)value : Validity.None;
                    results[point] = (int)(ofState | outcomes[point]);
                }
                else if (hasState)
                {
                    results[point] = value;
                }
                else
                {
                    // A point without a solution keeps only what was given.
                    results[point] = input?[point] ?? double.NaN;
                }
            }
        }
    }
}
