using Eos.Common;
using Eos.Evaluation;

namespace Eos.Inversion;

/// <summary>Inverts one batch, chunk by chunk. Its arrays are pinned by the caller.</summary>
internal sealed unsafe class Inverter(
    EquationOfState eos,
    Given given,
    Selection selection,
    Batch batch,
    double* densityGuess,
    double* temperatureGuess
)
{
    private const double StartDensity = 1e4,
        StartTemperature = 1e7;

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
            if (
                (
                    given.Problem(0, batch.First[point])
                    ?? given.Problem(1, batch.Second[point])
                    ?? Limits.FractionsProblem(eos.Species, batch.FractionsAt(point, eos.Species.Count))
                ) is
                { } problem
            )
            {
                throw batch.Refusal(point, problem);
            }
        }

        Workers.ForEachChunk(batch.Count, threads, Solve);
    }

    private void Solve(int start, int end)
    {
        int count = end - start;
        double[] first = new ReadOnlySpan<double>(batch.First + start, count).ToArray(),
            second = new ReadOnlySpan<double>(batch.Second + start, count).ToArray();
        var sampler = new Sampler(
            eos,
            selection.WithSolverColumns,
            batch.FractionsAt(start, Math.Max(batch.FractionStride * count, eos.Species.Count)).ToArray(),
            count
        );
        StraightLine Isochore(double[] densities, int quantity) =>
            Started(
                new StraightLine(sampler, densities, second, quantity, alongDensity: false),
                temperatureGuess,
                StartTemperature,
                start
            );
        StraightLine Isotherm(double[] temperatures) =>
            Started(
                new StraightLine(sampler, temperatures, first, Rows.P, alongDensity: true),
                densityGuess,
                StartDensity,
                start
            );
        Isobar Isobar() =>
            Started(new Isobar(Isotherm(new double[count]), second), temperatureGuess, StartTemperature, start);
        Line line = given switch
        {
            Given.RhoU => Isochore(first, Rows.U),
            Given.RhoP => Isochore(first, Rows.P),
            Given.RhoS => Isochore(first, Rows.S),
            Given.PT => Isotherm(second),
            _ => Started(
                new Adiabat(Isochore(new double[count], Rows.S), first, Isobar()),
                densityGuess,
                StartDensity,
                start
            ),
        };
        LineSolver.Solve(line, [.. Enumerable.Range(0, count)], eos.Model.Phase);
        Write(sampler.Rows, start, first, second);
        Interlocked.Add(ref _evaluations, sampler.Evaluations);
    }

    private static TLine Started<TLine>(TLine line, double* guess, double fallback, int start)
        where TLine : Line
    {
        for (int i = 0; i < line.X.Length; i++)
        {
            bool isGuessed = guess is not null && guess[start + i] > 0 && double.IsFinite(guess[start + i]);
            line.X[i] = Math.Log(isGuessed ? guess[start + i] : fallback);
            line.Guess[i] = isGuessed ? line.X[i] : double.NaN;
        }

        return line;
    }

    private void Write(Rows rows, int start, double[] first, double[] second)
    {
        string[] givenNames = given.Columns();
        for (int c = 0; c < selection.Columns.Length; c++)
        {
            Quantity quantity = selection.Columns[c];
            double[]? input =
                quantity.Name == givenNames[0] ? first
                : quantity.Name == givenNames[1] ? second
                : null;
            for (int i = 0; i < first.Length; i++)
            {
                Validity outcome = rows.Outcomes[i];
                double value = rows[i][Rows.Selected + c];
                batch.Results[(long)c * batch.Count + start + i] = (
                    outcome == Validity.NoSolution,
                    quantity.Formula
                ) switch
                {
                    (true, Formula.Flags) => (int)outcome,
                    (true, _) => input?[i] ?? double.NaN,
                    (false, Formula.Flags) => (int)value | (int)outcome,
                    _ => value,
                };
            }
        }

        Interlocked.Or(ref _outcomes, (int)rows.Outcomes.Aggregate((all, outcome) => all | outcome));
    }
}
