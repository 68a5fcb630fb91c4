using Eos.Inversion;
using Eos.Points;
using Eos.Tables;

namespace Eos.Sensitivities;

/// <summary>Finds ∂ln(quantity)/∂ln(coefficient) for one block of points after another.</summary>
internal sealed class Differentiator
{
    private readonly Given _given;
    private readonly string[] _quantities;
    private readonly MovedCoefficient[] _coefficients;
    private readonly HeldStates _states;
    private readonly ModelRun _centre;
    private readonly Func<EquationOfState, ModelRun> _newRun;
    private readonly OrderedDictionary<string, string> _obstacles = [];

    // The quantities, and the given ones, whose change the state has to undo.
    private readonly string[] _differentiated;

    public Differentiator(
        EquationOfState eos,
        PointSource points,
        string[] quantities,
        MovedCoefficient[] coefficients,
        int capacity,
        int threads
    )
    {
        _given = points.Given;
        _quantities = quantities;
        _coefficients = coefficients;
        _differentiated = [.. quantities.Union(_given.Columns())];
        _states = new(points, capacity, threads);
        _centre = new(eos, _differentiated.Union(StateResponse.Columns), capacity, points.HasFreeNeutrons);
        _newRun = moved => new(moved, _differentiated, capacity, points.HasFreeNeutrons);
    }

    /// <summary>The coefficients that could not be moved, each with the reason. None is tried again.</summary>
    public IReadOnlyDictionary<string, string> Obstacles => _obstacles;

    /// <summary>By point, quantity and coefficient. It is missing where the logarithm or the state is.</summary>
    public Estimate[,,] Of(PointBlock block, ModelRun found, CancellationToken cancellation)
    {
        Estimate[,,] results = AllMissing(block.Count);
        _states.Take(block, found);
        if (_states.Points.Count == 0)
        {
            return results;
        }

        _states.Evaluated(_centre);
        Slopes byRho = ByState("rho", _states.Block.First, Limits.MinDensity, Limits.MaxDensity);
        Slopes byT = ByState("T", _states.Block.Second, Limits.MinTemperature, Limits.MaxTemperature);
        foreach ((int c, MovedCoefficient coefficient) in _coefficients.Index())
        {
            cancellation.ThrowIfCancellationRequested();
            if (ByCoefficient(coefficient) is not { } direct)
            {
                continue;
            }

            foreach ((int state, int point) in _states.Points.Index())
            {
                StateResponse shift = ResponseAt(state, direct);
                foreach ((int q, string name) in _quantities.Index())
                {
                    Estimate throughState = byRho[name][state] * shift.LogRho + byT[name][state] * shift.LogT;
                    results[point, q, c] = Logarithmic(direct[name][state] + throughState, _centre[name][state]);
                }
            }
        }

        return results;
    }

    /// <summary>The slope is that of the quantity itself, which may thus be negative or pass 0 nearby.</summary>
    private static Estimate Logarithmic(Estimate slope, double quantity)
    {
        Estimate relative = slope / quantity;

        // Adding 0 turns −0 into 0.
        return double.IsFinite(relative.Value) ? relative with { Value = relative.Value + 0.0 } : Estimate.Missing;
    }

    private StateResponse ResponseAt(int state, Slopes direct) =>
        _given == Given.RhoT
            ? default
            : StateResponse.Of(_given, name => _centre[name][state], name => direct[name][state]);

    private Estimate[,,] AllMissing(int points)
    {
        var results = new Estimate[points, _quantities.Length, _coefficients.Length];
        for (int point = 0; point < points; point++)
        {
            for (int q = 0; q < _quantities.Length; q++)
            {
                for (int c = 0; c < _coefficients.Length; c++)
                {
                    results[point, q, c] = Estimate.Missing;
                }
            }
        }

        return results;
    }

    /// <summary>Null if the coefficient cannot be moved.</summary>
    private Slopes? ByCoefficient(MovedCoefficient coefficient)
    {
        if (coefficient.Obstacle is { } obstacle)
        {
            _obstacles[coefficient.Key] = obstacle;
        }

        if (_obstacles.ContainsKey(coefficient.Key))
        {
            return null;
        }

        if (coefficient.Value == 0)
        {
            return Zeros();
        }

        try
        {
            return SlopesOf([.. coefficient.Models.Select(Evaluate)], _ => coefficient.Share);
        }
        catch (EosException failure)
        {
            _obstacles[coefficient.Key] = coefficient.Explain(failure);
            return null;
        }
    }

    /// <summary>The derivatives by ln ρ or ln T. They are not needed, and left 0, where that is given.</summary>
    private Slopes ByState(string name, double[] coordinate, double least, double most)
    {
        if (_given.Columns().Contains(name))
        {
            return Zeros();
        }

        double[] centres = coordinate[.._states.Points.Count];
        double[] shares = [.. centres.Select(centre => Math.Max(0, Stencil.ShareFor(centre, least, most)))];
        List<ModelRun> runs = [];
        foreach (int offset in Stencil.Offsets)
        {
            for (int state = 0; state < centres.Length; state++)
            {
                coordinate[state] = centres[state] + offset * shares[state] * centres[state];
            }

            runs.Add(Evaluate(_centre.Eos));
        }

        centres.CopyTo(coordinate, 0);
        return SlopesOf([.. runs], state => shares[state]);
    }

    private ModelRun Evaluate(EquationOfState eos) => _states.Evaluated(_newRun(eos));

    private Slopes Zeros() => new(_differentiated, _ => new Estimate[_states.Points.Count]);

    private Slopes SlopesOf(ModelRun[] runs, Func<int, double> shareAt) =>
        new(_differentiated, name => SlopesOf(name, runs, shareAt));

    private Estimate[] SlopesOf(string quantity, ModelRun[] runs, Func<int, double> shareAt)
    {
        ArraySegment<double> centres = _centre[quantity];
        ArraySegment<double>[] moved = [.. runs.Select(run => run[quantity])];
        Span<double> samples = stackalloc double[moved.Length];
        var slopes = new Estimate[centres.Count];
        for (int state = 0; state < slopes.Length; state++)
        {
            for (int sample = 0; sample < samples.Length; sample++)
            {
                samples[sample] = moved[sample][state];
            }

            slopes[state] = Stencil.Slope(centres[state], samples, shareAt(state));
        }

        return slopes;
    }

    /// <summary>For each quantity, its derivative at each state.</summary>
    private sealed class Slopes(string[] quantities, Func<string, Estimate[]> slopesOf)
    {
        private readonly Dictionary<string, Estimate[]> _slopes = quantities.ToDictionary(name => name, slopesOf);

        public Estimate[] this[string quantity] => _slopes[quantity];
    }
}
