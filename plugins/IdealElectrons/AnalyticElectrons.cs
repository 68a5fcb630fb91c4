using static Eos.Plugins.IdealElectrons.GasFunctions;

namespace Eos.Plugins.IdealElectrons;

/// <summary>
/// The recipe of Potekhin and Chabrier 2010 (docs/physics.md#the-analytic-method): fits to χ and to the Fermi
/// integrals, and their Eq. (6) from χ = 14.
/// </summary>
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

    /// <summary>The reduced functions per electron, from x_r and τ.</summary>
    private readonly struct Recipe : IFunctions
    {
        public void Of<T>(ReadOnlySpan<T> arguments, Span<T> results)
            where T : unmanaged, IReal<T>
        {
            T x = arguments[0];
            T tau = arguments[1];
            T gamma = T.Sqrt(1 + x * x);

            // The Fermi energy γ_r − 1, in a form that does not cancel at small x_r.
            T fermi = x * x / (1 + gamma);
            T chi = ChemicalPotentialFit.Chi(tau / fermi, tau);
            Degenerate(x, gamma, fermi, tau, results);
            LaneMask warm = chi < FermiIntegralFit.MaxChi;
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

        /// <summary>Eq. (6) and the text after it, per electron and over kT.</summary>
        private static void Degenerate<T>(in T x, in T gamma, in T fermi, in T tau, Span<T> gas)
            where T : unmanaged, IReal<T>
        {
            const double Pi2 = Math.PI * Math.PI;
            T x2 = x * x;
            T ground = default(GroundState).Of(x);
            T t = tau / fermi;

            // Δε/ε, the fall of μ below the Fermi energy. The paper's empirical factors, 1 + shift and damping, lessen
            // the jumps at χ = 14.
            T shift = Pi2 / 6 * t * t * (1 + 2 * x2) / (gamma * (1 + gamma));
            T damping = 1 + (4 - 2 * x / gamma) * shift;

            T heatCapacity = Pi2 * gamma * tau / x2;
            T thermalPressure = Pi2 / 6 * tau * (2 + x2) / (gamma * x2);
            gas[(int)Slot.F] = ground / tau - 0.5 * heatCapacity / (1 + shift);
            gas[(int)Slot.P] = (fermi - ground) / tau + thermalPressure;
            gas[(int)Slot.S] = heatCapacity / (1 + shift);
            gas[(int)Slot.Cv] = heatCapacity / damping;
            gas[(int)Slot.PT] = 2 * thermalPressure / damping;
            gas[(int)Slot.PRho] = x2 / (3 * gamma * tau);
        }

        /// <summary>
        /// Eq. (1), less a common factor: n = τ^1.5 (I_½ + τI_3/2), 3P = τ^2.5 (2I_3/2 + τI_5/2), and the energy
        /// density τ^2.5 (I_3/2 + τI_5/2).
        /// </summary>
        private static void FromIntegrals<T>(in T chi, in T tau, Span<T> gas)
            where T : unmanaged, IReal<T>
        {
            Sloped<T> oneHalf = FermiIntegralFit.Of(k: 0, chi, tau);
            Sloped<T> threeHalves = FermiIntegralFit.Of(k: 1, chi, tau);
            Sloped<T> fiveHalves = FermiIntegralFit.Of(k: 2, chi, tau);
            Sloped<T> n = Combine(weight: 1, oneHalf, threeHalves, tau, power: 1.5);
            Sloped<T> threeP = Combine(weight: 2, threeHalves, fiveHalves, tau, power: 2.5);
            Sloped<T> energy = Combine(weight: 1, threeHalves, fiveHalves, tau, power: 2.5);
            T p = threeP.Value / (3 * n.Value);

            // −∂χ/∂ln T at fixed density.
            T chiFall = n.ByLogTau / n.ByChi;
            gas[(int)Slot.F] = chi - p;
            gas[(int)Slot.P] = p;
            gas[(int)Slot.S] = energy.Value / n.Value + p - chi;
            gas[(int)Slot.Cv] = (energy.ByLogTau - energy.ByChi * chiFall) / n.Value;
            gas[(int)Slot.PT] = (threeP.ByLogTau - threeP.ByChi * chiFall) / (3 * n.Value);
            gas[(int)Slot.PRho] = threeP.ByChi / (3 * n.ByChi);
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
                Value: value,
                ByChi: weight * lower.ByChi + tau * upper.ByChi,
                ByLogTau: power * value + weight * lower.ByLogTau + tau * (upper.Value + upper.ByLogTau)
            );
        }
    }
}
