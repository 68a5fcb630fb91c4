using static Eos.PhysicalConstants;

namespace Eos.Plugins.ExchangeIIT;

/// <summary>
/// What relativity adds to the exchange of cold electrons, to first order in α (docs/physics.md#exchange-relativistic):
/// <code>
/// f = ⟨Z⟩ (9α/8π) (x_r γ_r − asinh x_r)²/(x_r³ τ)
/// </code>
/// Since kT/τ = mₑc², F depends on x_r alone, and its T-derivatives are exactly zero.
/// </summary>
internal sealed class RelativisticExchange : IFreeEnergyTerm
{
    private const double Amplitude = 9 * FineStructure / (8 * Math.PI) * ElectronRestEnergy;

    public T FreeEnergy<T>(in Plasma<T> plasma)
        where T : unmanaged, IReal<T>
    {
        T perElectron = Amplitude * T.Apply(default(Shape), plasma.Electrons.Xr);
        return T.Cold(T.Scale(perElectron, plasma.MeanZ));
    }

    /// <summary>Flags electrons that are relativistic, so that the term matters, and yet not cold.</summary>
    public void Inspect<T>(in Plasma<T> plasma, ref Inspection<T> inspection)
        where T : unmanaged, IReal<T>
    {
        // kT and E_F, both over mₑc².
        T tau = plasma.Electrons.Tau;
        T fermiEnergy = plasma.Electrons.LorentzFactor - 1;
        inspection.Raise(Validity.FitRange, (tau > fermiEnergy) & (plasma.Electrons.Xr > 1));
    }

    /// <summary>B²/x³, with B = xγ − asinh x and γ = √(1 + x²).</summary>
    private readonly struct Shape : IFunction
    {
        // B cancels to 2x³/3 at small x. Below the limit, a series of this length is good to rounding.
        private const double SeriesLimit = 0.2;
        private const int SeriesTerms = 13;

        private static readonly double[] Series = SeriesOfBOverXCubed();

        public T Of<T>(in T x)
            where T : unmanaged, IReal<T>
        {
            LaneMask slow = x < SeriesLimit;
            if (slow.All)
            {
                return FromSeries(x);
            }

            T closed = ClosedForm(x);
            return slow.Any ? T.Select(slow, FromSeries(x), closed) : closed;
        }

        private static T ClosedForm<T>(in T x)
            where T : unmanaged, IReal<T>
        {
            T x2 = x * x;
            T gamma = T.Sqrt(1 + x2);

            // asinh x = ln(x + γ), with the 1 of γ kept apart so that a small x loses no digits to it.
            T asinh = T.Log1P(x + x2 / (1 + gamma));
            T b = x * gamma - asinh;
            return b * b / (x * x2);
        }

        private static T FromSeries<T>(in T x)
            where T : unmanaged, IReal<T>
        {
            T x2 = x * x;
            T bOverXCubed = T.Polynomial(x2, Series);
            return bOverXCubed * bOverXCubed * x * x2;
        }

        /// <summary>B = 2∫p²dp/√(1 + p²) from 0 to x, by the binomial series. This is B/x³, by powers of x².</summary>
        private static double[] SeriesOfBOverXCubed()
        {
            double[] series = new double[SeriesTerms];
            double binomial = 1;
            for (int k = 0; k < SeriesTerms; k++)
            {
                series[k] = 2 * binomial / (2 * k + 3);
                binomial *= -(k + 0.5) / (k + 1);
            }

            return series;
        }
    }
}
