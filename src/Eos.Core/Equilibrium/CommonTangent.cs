using Eos.Models;

namespace Eos.Equilibrium;

/// <summary>A liquid and the solid it first freezes into. Fractions are the second species', by number; Γ is the liquid's.</summary>
internal sealed record Coexistence(double SolidFraction, double Temperature, double Gamma, Validity Flags);

/// <summary>
/// Liquidus and solidus of a binary, by the common tangent to f(x) at equal electron density. On cooling, the liquid's
/// tangent first touches the solid's curve somewhere; searching every x for that touch finds the stable solid, also
/// beside an azeotrope or a eutectic.
/// </summary>
internal sealed class CommonTangent(EquationOfState eos)
{
    private const int TemperatureSteps = 96,
        ZoomPoints = 16;

    // Solid compositions are searched in ln(x/(1 − x)), which resolves nearly pure solids.
    private static readonly double[] Logits = [.. Enumerable.Range(-120, 241).Select(i => 2 * Math.Sinh(i / 33.0))];

    private readonly PhaseDifference _phases = new(eos);
    private readonly MeltingSearch _melting = new(eos);
    private readonly Species _first = eos.Species[0],
        _second = eos.Species[1];

    /// <summary>Null where no solid takes over inside the window.</summary>
    public Coexistence? At(double rho, double liquidFraction)
    {
        double[] liquid = MassFractions(liquidFraction, 1 - liquidFraction);
        if (liquidFraction is 0 or 1)
        {
            return _melting.At(rho, liquid) is { } pure
                ? new(liquidFraction, pure.Temperature, pure.Gamma, pure.Flags)
                : null;
        }

        double electrons = rho / MassPerElectron(liquidFraction),
            gammaTimesT = eos.At(rho, 1e6, liquid).Coupling * 1e6;

        // A solid rich in the higher charge can form while the liquid's own Γ is still below the window.
        PhaseRule window = eos.Model.Phase;
        double hottest = Math.Min(
            gammaTimesT / window.MinGamma * Math.Max(Coupling(0), Coupling(1)) / Coupling(liquidFraction),
            Limits.MaxTemperature
        );
        double coldest = Math.Max(gammaTimesT / window.MaxGamma, Limits.MinTemperature);
        (double Gap, double X) Touch(double t) =>
            Closest(electrons, t, liquidFraction, window.MinGamma * t / gammaTimesT * Coupling(liquidFraction));

        double? warmer = null;
        for (int step = 0; step <= TemperatureSteps && coldest < hottest; step++)
        {
            double t = Math.Clamp(
                    hottest * Math.Pow(coldest / hottest, (double)step / TemperatureSteps),
                    coldest,
                    hottest
                ),
                gap = Touch(t).Gap;
            if (gap < 0 && warmer is not null)
            {
                double freezing = Roots.Boundary(warmer.Value, t, trial => Touch(trial).Gap < 0, tolerance: 1e-10);
                (gap, double x) = Touch(freezing);

                // A jump in the gap is a solid entering the window already favoured, not a crossing.
                if (Math.Abs(gap) < 1e-5)
                {
                    return new(
                        x,
                        freezing,
                        gammaTimesT / freezing,
                        _phases.FlagsOfBoth(electrons * MassPerElectron(x), freezing, MassFractions(x, 1 - x))
                    );
                }
            }

            warmer = gap >= 0 ? t : null;
        }

        return null;
    }

    /// <summary>The least height of the solid's f above the liquid's tangent, among solids of ⟨Z^(5/3)⟩ inside the window.</summary>
    private (double Gap, double X) Closest(
        double electrons,
        double temperature,
        double liquidFraction,
        double minCoupling
    )
    {
        double logit = Math.Log(liquidFraction / (1 - liquidFraction)),
            step = 0.01;
        double[] around = [logit - 2 * step, logit - step, logit, logit + step, logit + 2 * step];
        double[] f = FreeEnergies(Phase.Liquid, electrons, temperature, around);
        double slope = (f[0] - 8 * f[1] + 8 * f[3] - f[4]) / (12 * step * liquidFraction * (1 - liquidFraction));

        double[] Gaps(double[] logits) =>
            [
                .. FreeEnergies(Phase.Solid, electrons, temperature, logits)
                    .Zip(logits, (solid, at) =>
                        Coupling(Fraction(at)) < minCoupling
                            ? double.PositiveInfinity
                            : solid - f[2] - slope * (Fraction(at) - liquidFraction)
                    ),
            ];

        (double Gap, double Logit) Zoom(double low, double high)
        {
            double[] logits =
                [.. Enumerable.Range(0, ZoomPoints).Select(i => low + (high - low) * i / (ZoomPoints - 1))],
                gaps = Gaps(logits);
            int best = Array.IndexOf(gaps, gaps.Min());
            (int left, int right) = (Math.Max(best - 1, 0), Math.Min(best + 1, ZoomPoints - 1));
            if (high - low > 0.005)
            {
                return Zoom(logits[left], logits[right]);
            }

            // Closer in, the valley is flat to rounding; a parabola finds its bottom to more digits than comparing would.
            double tilt = (gaps[right] - gaps[left]) / 2,
                shift = -tilt / (gaps[left] - 2 * gaps[best] + gaps[right]);
            return right - left == 2 && Math.Abs(shift) <= 1
                ? (gaps[best] + tilt * shift / 2, logits[best] + shift * (logits[1] - logits[0]))
                : (gaps[best], logits[best]);
        }

        // Each valley is refined, since near a eutectic two are almost equally deep.
        double[] coarse = Gaps(Logits);
        (double Gap, double Logit) least = (coarse.Min(), Logits[Array.IndexOf(coarse, coarse.Min())]);
        for (int i = 1; i < coarse.Length - 1; i++)
        {
            if (
                coarse[i] < coarse[i - 1]
                && coarse[i] <= coarse[i + 1]
                && coarse[i] < coarse.Min() + 0.01
                && Zoom(Logits[i - 1], Logits[i + 1]) is var refined
                && refined.Gap < least.Gap
            )
            {
                least = refined;
            }
        }

        return (least.Gap, Fraction(least.Logit));
    }

    private double[] FreeEnergies(Phase phase, double electrons, double temperature, double[] logits) =>
        _phases.Sum(
            "f",
            phase,
            [.. logits.Select(logit => electrons * MassPerElectron(Fraction(logit)))],
            [.. logits.Select(_ => temperature)],
            [.. logits.SelectMany(logit => MassFractions(Fraction(logit), Fraction(-logit)))],
            withCommon: true
        );

    private static double Fraction(double logit) => 1 / (1 + Math.Exp(-logit));

    private double Coupling(double x) => (1 - x) * eos.Bound.Factors[0].Gamma + x * eos.Bound.Factors[1].Gamma;

    private double MassPerElectron(double x) =>
        ((1 - x) * _first.A + x * _second.A) / ((1 - x) * _first.Z + x * _second.Z);

    private double[] MassFractions(double second, double first) =>
        [
            first * _first.A / (first * _first.A + second * _second.A),
            second * _second.A / (first * _first.A + second * _second.A),
        ];
}
