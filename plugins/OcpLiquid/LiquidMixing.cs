namespace Eos.Plugins.OcpLiquid;

/// <summary>f = Δ √(Γₑ³/3)/[(1 + w)(1 + 0.0117d²w)^(1.5/b − 1)], with w = (2.6δ + 14δ³)Γᵇ/(1 − b).</summary>
internal sealed class LiquidMixing(IReadOnlyList<Species> species, double k) : IFreeEnergyTerm
{
    private readonly bool _chargesDiffer = species.Any(s => s.Z != species[0].Z);
    private readonly ChargeMoments _moments = new(
        [.. species.Select(s => new Charge(s.Z, Math.Sqrt(s.Z + k), Math.Pow(s.Z, 2.5), Math.Pow(s.Z, 5.0 / 3)))],
        k
    );

    private enum Moment
    {
        Delta,
        B,
        LogWeight,
        Damping,
        Power,
        Count,
    }

    public T FreeEnergy<T>(in Plasma<T> plasma)
        where T : unmanaged, IReal<T>
    {
        if (!_chargesDiffer)
        {
            return 0;
        }

        Span<T> m = stackalloc T[(int)Moment.Count];
        T.ApplyToValues(_moments, plasma.Fractions, m);
        ref readonly Electrons<T> e = ref plasma.Electrons;
        T w = T.Exp(T.Scale(e.LogGamma, m[(int)Moment.B]) + m[(int)Moment.LogWeight]);
        T damping = T.Exp(T.Scale(T.Log1P(T.Scale(w, m[(int)Moment.Damping])), -m[(int)Moment.Power]));
        return T.Scale(e.CoulombEnergy * e.SqrtGamma * damping / (1 + w), m[(int)Moment.Delta]);
    }

    private readonly record struct Charge(double Z, double Root, double FiveHalves, double FiveThirds);

    /// <summary>Δ and d − 1 are sums of squares of differences, which keep their digits at trace fractions.</summary>
    private readonly struct ChargeMoments(Charge[] charges, double k) : IFunctions
    {
        public void Of<T>(ReadOnlySpan<T> arguments, Span<T> results)
            where T : unmanaged, IReal<T>
        {
            // Charges are measured from the most abundant one, so that a trace's shift of the mean is not rounded away.
            T reference = 0,
                largest = 0;
            for (int j = 0; j < charges.Length; j++)
            {
                LaneMask larger = arguments[j] > largest;
                reference = T.Select(larger, charges[j].Z, reference);
                largest = T.Select(larger, arguments[j], largest);
            }

            T shift = 0,
                square = 0,
                fiveHalves = 0,
                fiveThirds = 0;
            for (int j = 0; j < charges.Length; j++)
            {
                T offset = charges[j].Z - reference;
                shift += arguments[j] * offset;
                square += arguments[j] * offset * offset;
                fiveHalves += arguments[j] * charges[j].FiveHalves;
                fiveThirds += arguments[j] * charges[j].FiveThirds;
            }

            T overMean = 1 / (reference + shift),
                variance = square - shift * shift;
            T weightedShift = shift + variance * overMean,
                m = T.Sqrt(reference + weightedShift + k),
                delta = 0;
            for (int j = 0; j < charges.Length; j++)
            {
                T gap = (charges[j].Z - reference - weightedShift) / (charges[j].Root + m);
                delta += arguments[j] * charges[j].Z * gap * gap * (charges[j].Root + 0.5 * m);
            }

            Combine(variance * overMean * overMean, delta, delta / fiveHalves, fiveThirds, results);
        }

        private static void Combine<T>(in T dMinusOne, in T delta, in T relativeDelta, in T fiveThirds, Span<T> results)
            where T : unmanaged, IReal<T>
        {
            LaneMask mixed = dMinusOne > 1e-280;
            T oneMinusB = -T.ExpM1(-0.2 * T.Log1P(dMinusOne)),
                b = 1 - oneMinusB,
                d = 1 + dMinusOne;
            T weight = T.Select(mixed, relativeDelta * (2.6 + 14 * relativeDelta * relativeDelta) / oneMinusB, 1);
            results[(int)Moment.Delta] = T.Select(mixed, delta / Math.Sqrt(3), 0);
            results[(int)Moment.B] = b;
            results[(int)Moment.LogWeight] = T.Log(weight) + b * T.Log(fiveThirds);
            results[(int)Moment.Damping] = 0.0117 * d * d;
            results[(int)Moment.Power] = 1.5 / b - 1;
        }
    }
}
