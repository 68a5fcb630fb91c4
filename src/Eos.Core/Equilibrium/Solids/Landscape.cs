namespace Eos.Equilibrium.Solids;

/// <summary>
/// The heights of all solids above one liquid's tangent plane. It finds their valleys at a temperature.
/// </summary>
internal sealed class Landscape
{
    // Descents that come this close, in every number fraction, are in one valley.
    private const double SameValley = 2e-3;

    // A solid is false where it has gained this much, by number, of species that are too weakly coupled to freeze.
    private const double FalseGain = 0.01;

    // Such a solid is not followed below this height, in kT. Its valley may be 1e8 deep.
    private const double DeepestFalseCrystal = -1;

    private readonly PhaseSampler _sampler;
    private readonly double _minGamma;
    private readonly double _maxGamma;
    private readonly double _mixingWeight;
    private readonly double _meanCharge;

    // ΓₑT at the liquid's electron density.
    private readonly double _couplingTimesT;

    public Landscape(EquationOfState eos, double density, double[] massFractions)
    {
        // First, since it refuses a density or fractions that are invalid.
        GammaTimesT = Cooling.GammaTimesT(eos, density, massFractions);
        Components = new(eos.Species, massFractions);
        double[] x = Components.Liquid;
        double volume = Simplex.Mean(x, Components.A) * PhysicalConstants.AtomicMassUnit / density;
        Liquid = new(x, Components.LogLiquid, volume);

        _sampler = new(eos, Components);
        _minGamma = eos.Model.Phase.MinGamma;
        _maxGamma = eos.Model.Phase.MaxGamma;
        _mixingWeight = _sampler.MixingWeight(Phase.Solid);
        _meanCharge = Simplex.Mean(x, Components.Z);
        _couplingTimesT = GammaTimesT / Simplex.Mean(x, Components.Coupling);
    }

    public Components Components { get; }

    public Blend Liquid { get; }

    /// <summary>The liquid's Γ times the temperature.</summary>
    public double GammaTimesT { get; }

    /// <summary>Above this, not even a solid of the highest charge alone is inside the model's window of Γ.</summary>
    public double HottestTemperature => _couplingTimesT * Components.Coupling.Max() / _minGamma;

    /// <summary>Below this, the liquid is outside the window.</summary>
    public double ColdestTemperature => GammaTimesT / _maxGamma;

    public bool IsLiquidInWindow(double temperature) => GammaTimesT / temperature >= _minGamma;

    /// <summary>
    /// The liquid's own composition, and those that lie each share of the way from it to each component.
    /// </summary>
    public IEnumerable<Blend> Starts(params double[] shares)
    {
        yield return Liquid;
        for (int k = 0; k < Components.Count && Components.Count > 1; k++)
        {
            foreach (double share in shares)
            {
                double[] logFractions = Array.ConvertAll(Liquid.LogFractions, each => each + Math.Log(1 - share));
                logFractions[k] = Math.Log(share + (1 - share) * Liquid.Fractions[k]);
                yield return AtLiquidsElectronDensity(logFractions);
            }
        }
    }

    private Blend AtLiquidsElectronDensity(double[] logFractions)
    {
        double meanCharge = Simplex.Mean(Simplex.Exp(logFractions), Components.Z);
        return Blend.FromLogarithms(logFractions, Liquid.Volume * meanCharge / _meanCharge);
    }

    /// <summary>
    /// The valleys that these starts lead to, the lowest first. Null where the liquid would collapse.
    /// </summary>
    public Valley[]? Valleys(double temperature, IEnumerable<Blend> starts, double tolerance)
    {
        PhaseState liquid = _sampler.Evaluate(Phase.Liquid, temperature, [Liquid])[0];
        if (!liquid.IsStable)
        {
            return null;
        }

        List<Descent> descents = [.. starts.Select(start => new Descent(start, liquid, _mixingWeight, tolerance))];
        while (descents.Exists(descent => descent.Next is not null))
        {
            StepTogether(descents, temperature);
            descents = WithoutRepeats(descents);
        }

        return
        [
            .. from descent in descents
            where descent.Lowest is not null
            orderby descent.Lowest!.Height
            select Classify(descent, temperature),
        ];
    }

    /// <summary>Whether a component's own Γ is below the window.</summary>
    public bool IsWeak(int component, double temperature) => GammaOf(component, temperature) < _minGamma;

    /// <summary>Whether it is above.</summary>
    public bool IsStrong(int component, double temperature) => GammaOf(component, temperature) > _maxGamma;

    public static bool AreInOneValley(TrialSolid? one, TrialSolid? other) =>
        one is not null && other is not null && Simplex.AreWithin(SameValley, one.Fractions, other.Fractions);

    /// <summary>Of descents in one valley, keeps the one that has arrived, or else the lowest.</summary>
    private static List<Descent> WithoutRepeats(List<Descent> descents)
    {
        List<Descent> kept = [];
        foreach (Descent descent in descents.OrderBy(each => !each.HasArrived).ThenBy(each => each.Lowest?.Height))
        {
            if (!kept.Exists(other => AreInOneValley(descent.Lowest, other.Lowest)))
            {
                kept.Add(descent);
            }
        }

        return kept;
    }

    private void StepTogether(List<Descent> descents, double temperature)
    {
        List<Descent> moving = [];
        foreach (Descent descent in descents.Where(descent => descent.Next is not null))
        {
            if (Limits.DensityProblem(descent.Next!.Density(Components)) is null)
            {
                moving.Add(descent);
            }
            else
            {
                descent.Take(null);
            }
        }

        PhaseState[] states = _sampler.Evaluate(Phase.Solid, temperature, moving.ConvertAll(descent => descent.Next!));
        foreach ((Descent descent, PhaseState state) in moving.Zip(states))
        {
            descent.Take(state);
            if (descent.Lowest is { Height: < DeepestFalseCrystal } solid && IsFalse(solid, temperature))
            {
                descent.Abandon();
            }
        }
    }

    private Valley Classify(Descent descent, double temperature)
    {
        TrialSolid solid = descent.Lowest!;
        if (IsFalse(solid, temperature))
        {
            double[] gains = WeakGains(solid, temperature);
            return new(solid, ValleyKind.FalseCrystal) { Culprit = Array.IndexOf(gains, gains.Max()) };
        }

        if (!descent.HasArrived)
        {
            return new(solid, ValleyKind.Bottomless);
        }

        double gamma = _couplingTimesT * Simplex.Mean(solid.Fractions, Components.Coupling) / temperature;
        return new(solid, gamma < _minGamma ? ValleyKind.OutsideWindow : ValleyKind.Real);
    }

    private bool IsFalse(TrialSolid solid, double temperature) => WeakGains(solid, temperature).Sum() > FalseGain;

    private double GammaOf(int component, double temperature) =>
        _couplingTimesT * Components.Coupling[component] / temperature;

    /// <summary>How much the solid has gained, by number, of each component whose own Γ is below the window.</summary>
    private double[] WeakGains(TrialSolid solid, double temperature) =>
        [.. solid.Fractions.Select((y, k) => IsWeak(k, temperature) ? Math.Max(y - Liquid.Fractions[k], 0) : 0)];
}
