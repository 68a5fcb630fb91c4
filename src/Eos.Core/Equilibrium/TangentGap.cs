namespace Eos.Equilibrium;

/// <summary>
/// The height of the solid's f(x) above the tangent to the liquid's, at one temperature and electron density.
/// </summary>
internal sealed class TangentGap
{
    // The step of the tangent's finite difference, in the logit.
    private const double SlopeStep = 0.01;

    // Near a eutectic two valleys are almost equally deep, so every one within this of the deepest is refined.
    private const double RivalDepth = 0.01;

    private const int ZoomPoints = 16;

    // In a narrower stretch of the logit the valley is flat to rounding, and a parabola does better than comparing.
    private const double NarrowestZoom = 0.005;

    // Solids are searched in the logit, finely near equal parts and out to fractions of 1e-16.
    private static readonly double[] Logits = [.. Enumerable.Range(-120, 241).Select(i => 2 * Math.Sinh(i / 33.0))];

    private readonly PhaseDifference _phases;
    private readonly BinaryMixture _mixture;
    private readonly double _electrons;
    private readonly double _temperature;
    private readonly double _liquidFraction;
    private readonly double _leastCoupling;
    private readonly double _liquidEnergy;
    private readonly double _liquidSlope;

    /// <summary>
    /// Solids whose ⟨Z^(5/3)⟩ is below the least coupling are outside the model's window, and do not count.
    /// </summary>
    public TangentGap(
        PhaseDifference phases,
        BinaryMixture mixture,
        double electrons,
        double temperature,
        double liquidFraction,
        double leastCoupling
    )
    {
        _phases = phases;
        _mixture = mixture;
        _electrons = electrons;
        _temperature = temperature;
        _liquidFraction = liquidFraction;
        _leastCoupling = leastCoupling;

        // The five-point rule in the logit, turned into a slope in x.
        double logit = BinaryMixture.Logit(liquidFraction);
        double[] f = FreeEnergies(Phase.Liquid, [.. Enumerable.Range(-2, 5).Select(k => logit + k * SlopeStep)]);
        _liquidEnergy = f[2];
        _liquidSlope = (f[0] - 8 * f[1] + 8 * f[3] - f[4]) / (12 * SlopeStep * liquidFraction * (1 - liquidFraction));
    }

    /// <summary>The least height, in kT per ion, and the solid that has it.</summary>
    public (double Gap, double X) Least()
    {
        double[] gaps = Gaps(Logits);
        double deepest = gaps.Min();
        (double Gap, double Logit) least = (deepest, Logits[Array.IndexOf(gaps, deepest)]);
        for (int i = 1; i < gaps.Length - 1; i++)
        {
            bool isValley = gaps[i] < gaps[i - 1] && gaps[i] <= gaps[i + 1];
            if (isValley && gaps[i] < deepest + RivalDepth)
            {
                (double Gap, double Logit) bottom = Bottom(Logits[i - 1], Logits[i + 1]);
                least = bottom.Gap < least.Gap ? bottom : least;
            }
        }

        return (least.Gap, BinaryMixture.Fraction(least.Logit));
    }

    private (double Gap, double Logit) Bottom(double low, double high)
    {
        double[] logits = [.. Enumerable.Range(0, ZoomPoints).Select(i => low + (high - low) * i / (ZoomPoints - 1))];
        double[] gaps = Gaps(logits);
        int best = Array.IndexOf(gaps, gaps.Min());
        int left = Math.Max(best - 1, 0);
        int right = Math.Min(best + 1, ZoomPoints - 1);
        if (high - low > NarrowestZoom)
        {
            return Bottom(logits[left], logits[right]);
        }

        // The vertex of the parabola through the best point and its neighbours, in steps from the best.
        double tilt = (gaps[right] - gaps[left]) / 2;
        double shift = -tilt / (gaps[left] - 2 * gaps[best] + gaps[right]);
        bool isBetweenNeighbours = right - left == 2 && Math.Abs(shift) <= 1;
        if (!isBetweenNeighbours)
        {
            return (gaps[best], logits[best]);
        }

        return (gaps[best] + tilt * shift / 2, logits[best] + shift * (logits[1] - logits[0]));
    }

    private double[] Gaps(double[] logits)
    {
        double[] gaps = FreeEnergies(Phase.Solid, logits);
        for (int i = 0; i < gaps.Length; i++)
        {
            double x = BinaryMixture.Fraction(logits[i]);
            double gap = gaps[i] - _liquidEnergy - _liquidSlope * (x - _liquidFraction);
            gaps[i] = _mixture.Coupling(x) < _leastCoupling ? double.PositiveInfinity : gap;
        }

        return gaps;
    }

    private double[] FreeEnergies(Phase phase, double[] logits)
    {
        List<double> densities = [];
        List<double> fractions = [];
        foreach (double logit in logits)
        {
            double x = BinaryMixture.Fraction(logit);
            densities.Add(_electrons * _mixture.MassPerElectron(x));
            fractions.AddRange(_mixture.MassFractions(BinaryMixture.Fraction(-logit), x));
        }

        double[] temperatures = [.. logits.Select(_ => _temperature)];
        return _phases.Sum("f", phase, [.. densities], temperatures, [.. fractions], withCommon: true);
    }
}
