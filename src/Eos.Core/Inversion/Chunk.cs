using Eos.Evaluation;

namespace Eos.Inversion;

/// <summary>
/// The room in which some points are inverted together. A thread keeps its last few, since a code that inverts one
/// zone at a time would spend as long on making them as on the physics. No value is carried from one use to the next.
/// </summary>
internal sealed unsafe class Chunk
{
    // A hydrodynamics code alternates between a few pairs and selections.
    private const int KeptPerThread = 4;

    [ThreadStatic]
    private static Chunk?[]? _spares;

    private readonly Given _given;
    private readonly Selection _selection;
    private readonly double[] _first;
    private readonly double[] _second;

    // The logarithm of each guess; NaN where there is none.
    private readonly double[] _densityGuesses;
    private readonly double[] _temperatureGuesses;

    private readonly Validity[] _outcomes;
    private readonly Sampler _sampler;
    private LineSolver? _solver;

    private Chunk(Given given, Selection selection, int count)
    {
        _given = given;
        _selection = selection;
        _first = new double[count];
        _second = new double[count];
        _densityGuesses = new double[count];
        _temperatureGuesses = new double[count];
        _outcomes = new Validity[count];
        _sampler = new(selection.WithSolverColumns, count);
    }

    /// <summary>The forward evaluations since the points were read.</summary>
    public long Evaluations => _sampler.Evaluations;

    private int Count => _first.Length;

    /// <summary>One of this thread's spare chunks, or a new one.</summary>
    public static Chunk Borrow(Given given, Selection selection, int count)
    {
        Chunk?[] spares = _spares ??= new Chunk?[KeptPerThread];
        for (int i = 0; i < spares.Length; i++)
        {
            if (
                spares[i] is { } spare
                && spare._selection == selection
                && spare._given == given
                && spare.Count == count
            )
            {
                spares[i] = null;
                return spare;
            }
        }

        return new(given, selection, count);
    }

    /// <summary>Puts it first among the spares. Where they have no gap, the one unused for longest drops out.</summary>
    public void Return()
    {
        Chunk?[] spares = _spares!;
        Chunk? moved = this;
        for (int i = 0; i < spares.Length && moved is not null; i++)
        {
            (spares[i], moved) = (moved, spares[i]);
        }
    }

    /// <summary>Takes its points from a batch, whose fractions must stay pinned until they are solved.</summary>
    public void Read(in Batch batch, int start, double* densityGuess, double* temperatureGuess)
    {
        for (int i = 0; i < Count; i++)
        {
            _first[i] = batch.First[start + i];
            _second[i] = batch.Second[start + i];
            _densityGuesses[i] = LogOfGuess(densityGuess, start + i);
            _temperatureGuesses[i] = LogOfGuess(temperatureGuess, start + i);
        }

        _sampler.Start(batch.Fractions + (long)start * batch.FractionStride, batch.FractionStride);
    }

    /// <summary>Returns every flag that a search ended with.</summary>
    public Validity Solve(bool nearest)
    {
        // A contour starts each search from its last, so it serves once, on empty rows.
        if (_solver?.Line is not StraightLine)
        {
            _sampler.Rows.Clear();
            _solver = new(NewLine(), _selection.Model.Model.Phase, _sampler);
        }

        _solver.Solve(_outcomes);
        if (nearest && _outcomes.Contains(Validity.NoSolution))
        {
            FindNearestStates(_solver.Line);
        }

        Validity all = Validity.None;
        foreach (Validity outcome in _outcomes)
        {
            all |= outcome;
        }

        return all;
    }

    public void Write(in Batch batch, int start, bool nearest)
    {
        Rows rows = _sampler.Rows;
        for (int column = 0; column < _selection.Columns.Length; column++)
        {
            Quantity quantity = _selection.Columns[column];
            bool isFlags = quantity.Formula == Formula.Flags;
            double* results = batch.ResultsAt(column, start);
            for (int point = 0; point < _outcomes.Length; point++)
            {
                bool hasState = nearest || _outcomes[point] != Validity.NoSolution;
                double value = rows[point].Selected(column);
                if (isFlags)
                {
                    Validity ofState = hasState ? (Validity)value : Validity.None;
                    results[point] = (int)(ofState | _outcomes[point]);
                }
                else
                {
                    results[point] = hasState ? value : GivenOrNaN(quantity, point);
                }
            }
        }
    }

    private static double LogOfGuess(double* guesses, int point)
    {
        double guess = guesses is null ? double.NaN : guesses[point];
        return guess > 0 && double.IsFinite(guess) ? Math.Log(guess) : double.NaN;
    }

    /// <summary>A point without a solution keeps only what was given.</summary>
    private double GivenOrNaN(Quantity quantity, int point) =>
        Array.IndexOf(_given.Columns(), quantity.Name) switch
        {
            0 => _first[point],
            1 => _second[point],
            _ => double.NaN,
        };

    private void FindNearestStates(Line line)
    {
        int[] unsolved = [.. Enumerable.Range(0, Count).Where(point => _outcomes[point] == Validity.NoSolution)];
        new NearestStates(line, _sampler, unsolved).Find(_outcomes);
    }

    private Line NewLine() =>
        _given switch
        {
            Given.RhoU => Isochore(densities: _first, Sought.Energy, targets: _second),
            Given.RhoP => Isochore(densities: _first, Sought.Pressure, targets: _second),
            Given.RhoS => Isochore(densities: _first, Sought.Entropy, targets: _second),
            Given.RhoH => Isochore(densities: _first, Sought.Enthalpy, targets: _second),
            Given.PT => Isotherm(temperatures: _second, Sought.Pressure, targets: _first),
            Given.TH => Isotherm(temperatures: _first, Sought.Enthalpy, targets: _second),
            Given.PS => new Adiabat(
                Isochore(densities: new double[Count], Sought.Entropy, targets: _second),
                Isotherm(temperatures: new double[Count], Sought.Pressure, targets: _first)
            ),
            Given.PH => new Isenthalp(
                Isochore(densities: new double[Count], Sought.Enthalpy, targets: _second),
                Isotherm(temperatures: new double[Count], Sought.Pressure, targets: _first)
            ),
            _ => throw new InvalidOperationException($"{_given} has no line to search along"),
        };

    private StraightLine Isochore(double[] densities, Sought quantity, double[] targets) =>
        new(_sampler, densities, Unknown.Temperature, _temperatureGuesses, quantity, targets);

    private StraightLine Isotherm(double[] temperatures, Sought quantity, double[] targets) =>
        new(_sampler, temperatures, Unknown.Density, _densityGuesses, quantity, targets);
}
