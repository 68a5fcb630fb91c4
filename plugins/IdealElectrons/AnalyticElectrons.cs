using static Eos.Plugins.IdealElectrons.GasFunctions;

namespace Eos.Plugins.IdealElectrons;

/// <summary>The recipe of Potekhin and Chabrier 2010: fits to χ and to the Fermi integrals, and their Eq. (6) from χ = 14.</summary>
internal sealed class AnalyticElectrons : IFreeEnergyTerm
{
    public TermTraits Traits => TermTraits.Jumps | TermTraits.ApproximateDerivatives;

    public T FreeEnergy<T>(in Plasma<T> plasma)
        where T : unmanaged, IReal<T>
    {
        Span<T> gas = stackalloc T[(int)Slot.Count];
        T.ApplyToValues(default(Recipe), [plasma.Electrons.Xr, plasma.Electrons.Tau], gas);
        return T.Scale(GasFunctions.FreeEnergy<T>(gas, plasma.Electrons), plasma.MeanZ);
    }

    public void Inspect<T>(in Plasma<T> plasma, ref Inspection<T> inspection)
        where T : unmanaged, IReal<T> => NeglectedPairs.Inspect(plasma, ref inspection);

    private readonly struct Recipe : IFunctions
    {
        public void Of<T>(ReadOnlySpan<T> arguments, Span<T> results)
            where T : unmanaged, IReal<T>
        {
            T x = arguments[0],
                tau = arguments[1],
                gamma = T.Sqrt(1 + x * x),
                fermi = x * x / (1 + gamma);
            T chi = ChemicalPotentialFit.Chi(tau / fermi, tau);
            Degenerate(x, gamma, fermi, tau, results);
            LaneMask warm = chi < 14;
            if (warm.Any)
            {
                Span<T> fitted = stackalloc T[results.Length];
                FromIntegrals(chi, tau, fitted);
                for (int slot = 0; slot < results.Length; slot++)
                {
                    results[slot] = T.Select(warm, fitted[slot], results[slot]);
                }
            }
        }

        private static void Degenerate<T>(in T x, in T gamma, in T fermi, in T tau, Span<T> gas)
            where T : unmanaged, IReal<T>
        {
            const double Pi2 = Math.PI * Math.PI;
            T x2 = x * x,
                ground = default(GroundState).Of(x),
                t = tau / fermi;
            T shift = Pi2 / 6 * t * t * (1 + 2 * x2) / (gamma * (1 + gamma)),
                damping = 1 + (4 - 2 * x / gamma) * shift;
            T heat = Pi2 * gamma * tau / x2,
                thermalPressure = Pi2 / 6 * tau * (2 + x2) / (gamma * x2);
            gas[(int)Slot.F] = ground / tau - 0.5 * heat / (1 + shift);
            gas[(int)Slot.P] = (fermi - ground) / tau + thermalPressure;
            gas[(int)Slot.S] = heat / (1 + shift);
            gas[(int)Slot.Cv] = heat / damping;
            gas[(int)Slot.PT] = 2 * thermalPressure / damping;
            gas[(int)Slot.PRho] = x2 / (3 * gamma * tau);
        }

        private static void FromIntegrals<T>(in T chi, in T tau, Span<T> gas)
            where T : unmanaged, IReal<T>
        {
            Sloped<T> i0 = FermiIntegralFit.Of(0, chi, tau),
                i1 = FermiIntegralFit.Of(1, chi, tau),
                i2 = FermiIntegralFit.Of(2, chi, tau);
            Sloped<T> n = Combine(1, i0, i1, tau, 1.5),
                pressure = Combine(2, i1, i2, tau, 2.5),
                energy = Combine(1, i1, i2, tau, 2.5);
            T p = pressure.Value / (3 * n.Value),
                cooling = n.ByLogTau / n.ByChi;
            gas[(int)Slot.F] = chi - p;
            gas[(int)Slot.P] = p;
            gas[(int)Slot.S] = energy.Value / n.Value + p - chi;
            gas[(int)Slot.Cv] = (energy.ByLogTau - energy.ByChi * cooling) / n.Value;
            gas[(int)Slot.PT] = (pressure.ByLogTau - pressure.ByChi * cooling) / (3 * n.Value);
            gas[(int)Slot.PRho] = pressure.ByChi / (3 * n.ByChi);
        }

        /// <summary>τ^power (weight·lower + τ·upper) and its slopes, all divided by τ^power.</summary>
        private static Sloped<T> Combine<T>(
            double weight,
            in Sloped<T> lower,
            in Sloped<T> upper,
            in T tau,
            double power
        )
            where T : unmanaged, IReal<T>
        {
            T value = weight * lower.Value + tau * upper.Value;
            return new(
                value,
                weight * lower.ByChi + tau * upper.ByChi,
                power * value + weight * lower.ByLogTau + tau * (upper.Value + upper.ByLogTau)
            );
        }
    }
}
