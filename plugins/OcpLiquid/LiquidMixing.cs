namespace Eos.Plugins.OcpLiquid;

/// <summary>
/// The liquid's departure from linear mixing, from Potekhin et al. 2009 (docs/physics.md#liquid-mixing):
/// <code>
/// f = Δ √(Γₑ³/3)/[(1 + w)(1 + 0.0117d²w)^(1.5/b − 1)]      w = (2.6δ + 14δ³)Γᵇ/(1 − b)
/// Δ = ⟨Z(Z + k)^1.5⟩ − √((⟨Z²⟩ + k⟨Z⟩)³/⟨Z⟩)      δ = Δ/⟨Z^2.5⟩      d = ⟨Z²⟩/⟨Z⟩²      b = d^(−0.2)
/// </code>
/// k is 1 where the electrons screen, and 0 in a rigid background.
/// </summary>
internal sealed class LiquidMixing(IReadOnlyList<Species> species, double k) : IFreeEnergyTerm
{
    // Below this d − 1 the plasma counts as pure: Δ and 1 − b would underflow, and w is their ratio.
    private const double MinChargeSpread = 1e-280;

    private readonly bool _chargesDiffer = species.Any(s => s.Z != species[0].Z);
    private readonly CompositionFunctions<Coefficients> _coefficients = new(
        new([.. species.Select(s => Charge.Of(s.Z, k))], k),
        (int)Coefficient.Count
    );

    /// <summary>The parts of f that depend on the composition alone.</summary>
    private enum Coefficient
    {
        /// <summary>Δ/√3.</summary>
        Amplitude,

        /// <summary>b.</summary>
        B,

        /// <summary>ln(Γ/Γₑ).</summary>
        LogCoupling,

        /// <summary>w/Γᵇ.</summary>
        Weight,

        /// <summary>0.0117d².</summary>
        Damping,

        /// <summary>1.5/b − 1.</summary>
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

        ReadOnlySpan<T> c = _coefficients.At(plasma);
        ref readonly Electrons<T> e = ref plasma.Electrons;

        // The exponents vary from point to point, so the powers are written with Exp and Log.
        T gammaToB = T.Exp(T.Scale(e.LogGamma + c[(int)Coefficient.LogCoupling], c[(int)Coefficient.B]));
        T w = T.Scale(gammaToB, c[(int)Coefficient.Weight]);
        T logBase = T.Log1P(T.Scale(w, c[(int)Coefficient.Damping]));
        T undamped = T.TimesCold(e.SqrtGamma, T.Scale(e.CoulombEnergy, c[(int)Coefficient.Amplitude])) / (1 + w);
        return undamped * T.Exp(T.Scale(logBase, -c[(int)Coefficient.Power]));
    }

    /// <summary>Z, √(Z + k), Z^(5/2) and Z^(5/3).</summary>
    private readonly record struct Charge(double Z, double Root, double FiveHalves, double FiveThirds)
    {
        public static Charge Of(double z, double k) => new(z, Math.Sqrt(z + k), Math.Pow(z, 2.5), Math.Pow(z, 5.0 / 3));
    }

    /// <summary>
    /// As printed, w is 0/0 at trace fractions. So Δ and d − 1 are written as sums of squares, which keep their digits:
    /// Δ = ⟨Z(√(Z + k) − m)²(√(Z + k) + m/2)⟩ with m = √(⟨Z²⟩/⟨Z⟩ + k), and d − 1 = ⟨(Z − ⟨Z⟩)²⟩/⟨Z⟩².
    /// </summary>
    private readonly struct Coefficients(Charge[] charges, double k) : ICompositionFunctions
    {
        public void Of<T>(in Abundances<T> composition, Span<T> results)
            where T : unmanaged, IReal<T>
        {
            ReadOnlySpan<T> fractions = composition.Fractions;

            // Charges are measured from the most abundant one, so that a trace's shift of the mean is not rounded away.
            T reference = 0;
            T largest = 0;
            foreach (int j in composition.Present)
            {
                LaneMask larger = fractions[j] > largest;
                if (larger.Any)
                {
                    reference = larger.All ? charges[j].Z : T.Select(larger, charges[j].Z, reference);
                    largest = larger.All ? fractions[j] : T.Select(larger, fractions[j], largest);
                }
            }

            T meanOffset = 0;
            T meanSquareOffset = 0;
            T meanFiveHalves = 0;
            T meanFiveThirds = 0;
            foreach (int j in composition.Present)
            {
                T offset = charges[j].Z - reference;
                meanOffset += fractions[j] * offset;
                meanSquareOffset += fractions[j] * offset * offset;
                meanFiveHalves += fractions[j] * charges[j].FiveHalves;
                meanFiveThirds += fractions[j] * charges[j].FiveThirds;
            }

            T overMeanZ = 1 / (reference + meanOffset);
            T variance = meanSquareOffset - meanOffset * meanOffset;

            // The offset of ⟨Z²⟩/⟨Z⟩.
            T weightedOffset = meanOffset + variance * overMeanZ;
            T m = T.Sqrt(reference + weightedOffset + k);
            T delta = 0;
            foreach (int j in composition.Present)
            {
                // √(Z + k) − m, without subtracting the roots.
                T gap = (charges[j].Z - reference - weightedOffset) / (charges[j].Root + m);
                delta += fractions[j] * charges[j].Z * gap * gap * (charges[j].Root + 0.5 * m);
            }

            FromMoments(variance * overMeanZ * overMeanZ, delta, delta / meanFiveHalves, meanFiveThirds, results);
        }

        private static void FromMoments<T>(
            in T dMinusOne,
            in T delta,
            in T smallDelta,
            in T meanFiveThirds,
            Span<T> results
        )
            where T : unmanaged, IReal<T>
        {
            LaneMask mixed = dMinusOne > MinChargeSpread;
            T oneMinusB = -T.ExpM1(-0.2 * T.Log1P(dMinusOne));
            T b = 1 - oneMinusB;
            T d = 1 + dMinusOne;
            T weight = T.Select(mixed, smallDelta * (2.6 + 14 * smallDelta * smallDelta) / oneMinusB, 1);
            results[(int)Coefficient.Amplitude] = T.Select(mixed, delta / Math.Sqrt(3), 0);
            results[(int)Coefficient.B] = b;
            results[(int)Coefficient.LogCoupling] = T.Log(meanFiveThirds);
            results[(int)Coefficient.Weight] = weight;
            results[(int)Coefficient.Damping] = 0.0117 * d * d;
            results[(int)Coefficient.Power] = 1.5 / b - 1;
        }
    }
}
