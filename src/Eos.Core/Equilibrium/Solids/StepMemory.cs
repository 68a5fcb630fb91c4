namespace Eos.Equilibrium.Solids;

/// <summary>
/// Chooses the next change of the solid's ln y. For an ideal solution that is minus the imbalance, the classical
/// substitution y ← xK. A real solid is much softer or stiffer along a few directions, which are learnt from the last
/// steps by the L-BFGS rule (Nocedal 1980). Its sums are weighted by y, so a trace still gets the substitution.
/// </summary>
/// <param name="mixingWeight">∂(μ/kT)/∂ln y of a trace.</param>
internal sealed class StepMemory(double mixingWeight)
{
    private const int Remembered = 5;

    // A shorter step, squared, changes the imbalance by little more than its rounding.
    private const double LeastSquaredStep = 1e-19;

    // Ground that curves upward by less than this share of an ideal solution's counts as flat.
    private const double LeastCurvature = 1e-4;

    private readonly List<(double[] Step, double[] Response)> _steps = [];

    // On flat or falling ground, such as near a ridge, each step is twice the last.
    private double _haste = 1;

    public bool IsEmpty => _steps.Count == 0 && _haste == 1;

    public void Clear()
    {
        _steps.Clear();
        _haste = 1;
    }

    public void Learn(TrialSolid from, TrialSolid to)
    {
        double[] step = Simplex.Add(to.LogFractions, -1, from.LogFractions);
        double[] response = Simplex.Add(to.Imbalance, -1, from.Imbalance);
        if (Simplex.Covariance(to.Fractions, step, step) < LeastSquaredStep)
        {
            Clear();
        }
        else if (CurvesUpward(to.Fractions, step, response))
        {
            _haste = 1;
            _steps.Insert(0, (step, response));
        }
        else
        {
            _haste *= 2;
            _steps.Clear();
        }

        // The weights have changed since the older steps were made.
        _steps.RemoveAll(each => !CurvesUpward(to.Fractions, each.Step, each.Response));
        if (_steps.Count > Remembered)
        {
            _steps.RemoveAt(Remembered);
        }
    }

    public double[] NextStep(TrialSolid from)
    {
        double[] y = from.Fractions;
        double[] curvatures = [.. _steps.Select(each => Simplex.Covariance(y, each.Step, each.Response))];

        // From the newest step to the oldest, take out of the imbalance what each accounts for.
        double[] shares = new double[_steps.Count];
        double[] rest = from.Imbalance;
        for (int i = 0; i < _steps.Count; i++)
        {
            shares[i] = Simplex.Covariance(y, _steps[i].Step, rest) / curvatures[i];
            rest = Simplex.Add(rest, -shares[i], _steps[i].Response);
        }

        // The rest is answered as in an ideal solution. Then each step is put back, from the oldest.
        double[] next = Array.ConvertAll(rest, each => -each * _haste / mixingWeight);
        for (int i = _steps.Count - 1; i >= 0; i--)
        {
            double overlap = Simplex.Covariance(y, _steps[i].Response, next) / curvatures[i];
            next = Simplex.Add(next, -shares[i] - overlap, _steps[i].Step);
        }

        return next;
    }

    private static bool CurvesUpward(double[] y, double[] step, double[] response) =>
        Simplex.Covariance(y, step, response) > LeastCurvature * Simplex.Covariance(y, step, step);
}
