namespace Eos.Equilibrium.Solids;

/// <summary>
/// Walks from one composition down to the bottom of its valley of <see cref="TrialSolid.Height"/>, at one temperature.
/// It asks for one solid at a time, so that many descents can share a vector.
/// </summary>
/// <param name="start">Where it starts.</param>
/// <param name="liquid">The liquid to measure against.</param>
/// <param name="mixingWeight">∂(μ/kT)/∂ln y of a trace.</param>
/// <param name="tolerance">The largest imbalance at the bottom, in kT.</param>
internal sealed class Descent(Blend start, PhaseState liquid, double mixingWeight, double tolerance)
{
    // Real valleys take under 100 solids. A pole of a fit has no bottom.
    private const int MostSolids = 300;
    private const int MostVolumeSteps = 12;
    private const int MostRetreats = 6;

    // No fraction changes by more than this in one step, so that a valley is not stepped over.
    private const double LongestStep = 0.15;
    private const double LongestExpansion = 0.3;

    // The volume is settled when the error that it leaves in μ is below this share of the imbalance.
    private const double StrainShare = 0.05;

    // A height is a difference of large μ, whose own formulas lose three digits. A rise below this share of μ, or below
    // so many kT, may be rounding.
    private const double RoundingShare = 1e-12;
    private const double LeastRounding = 1e-9;

    private readonly StepMemory _memory = new(mixingWeight);
    private double[] _step = [];
    private int _solids;
    private int _volumeSteps;
    private int _retreats;

    /// <summary>The solid to evaluate next; null once it has ended.</summary>
    public Blend? Next { get; private set; } = start;

    /// <summary>The lowest solid so far.</summary>
    public TrialSolid? Lowest { get; private set; }

    /// <summary>Whether that is the bottom of a valley.</summary>
    public bool HasArrived { get; private set; }

    /// <summary>Takes the state of <see cref="Next"/>; null where its density is not an accepted one.</summary>
    public void Take(PhaseState? state)
    {
        if (state is not { IsStable: true })
        {
            Retreat();
        }
        else
        {
            Judge(new(state, liquid));
        }

        if (++_solids >= MostSolids)
        {
            Next = null;
        }
    }

    public void Abandon() => Next = null;

    private double RoundingOf(TrialSolid solid) =>
        Math.Max(LeastRounding, RoundingShare * Math.Abs(Simplex.Mean(solid.Fractions, liquid.Mu)));

    private void Judge(TrialSolid solid)
    {
        double imbalance = Math.Sqrt(Simplex.Covariance(solid.Fractions, solid.Imbalance, solid.Imbalance));
        if (!(solid.Strain < StrainShare * Math.Clamp(imbalance, tolerance, 1)))
        {
            SettleVolume(solid);
        }
        else if (solid.Height > Lowest?.Height + RoundingOf(solid))
        {
            Retreat();
        }
        else
        {
            Advance(solid);
        }
    }

    private void SettleVolume(TrialSolid solid)
    {
        if (++_volumeSteps > MostVolumeSteps || double.IsNaN(solid.Expansion))
        {
            Retreat();
            return;
        }

        double expansion = Math.Clamp(solid.Expansion, -LongestExpansion, LongestExpansion);
        Next = solid.State.Blend with { Volume = solid.State.Blend.Volume * Math.Exp(expansion) };
    }

    private void Advance(TrialSolid solid)
    {
        if (Lowest is not null)
        {
            _memory.Learn(Lowest, solid);
        }

        Lowest = solid;
        _retreats = 0;
        HasArrived = Array.TrueForAll(solid.Imbalance, each => Math.Abs(each) < tolerance);
        Next = HasArrived ? null : StepFrom(solid, _memory.NextStep(solid));
    }

    /// <summary>Tries a shorter step; then once more without the memory, which may mislead; then gives up.</summary>
    private void Retreat()
    {
        if (Lowest is null || (++_retreats > MostRetreats && _memory.IsEmpty))
        {
            Next = null;
        }
        else if (_retreats > MostRetreats)
        {
            _retreats = 0;
            _memory.Clear();
            Next = StepFrom(Lowest, _memory.NextStep(Lowest));
        }
        else
        {
            Next = StepFrom(Lowest, Array.ConvertAll(_step, each => each / 4));
        }
    }

    private Blend? StepFrom(TrialSolid solid, double[] step)
    {
        if (!Array.TrueForAll(step, double.IsFinite))
        {
            return null;
        }

        double[] logFractions = Simplex.NormalizeLogarithms(Simplex.Add(solid.LogFractions, 1, step));
        double[] fractions = Simplex.Exp(logFractions);
        if (!Simplex.AreWithin(LongestStep, fractions, solid.Fractions))
        {
            return StepFrom(solid, Array.ConvertAll(step, each => each / 2));
        }

        _step = step;
        _volumeSteps = 0;
        return new(fractions, logFractions, solid.State.VolumeOf(fractions) * Math.Exp(solid.Expansion));
    }
}
