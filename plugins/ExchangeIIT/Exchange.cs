using System.Runtime.CompilerServices;

namespace Eos.Plugins.ExchangeIIT;

/// <summary>
/// Ichimaru, Iyetomi and Tanaka 1987 (docs/physics.md#exchange-iit):
/// <code>
/// f = −⟨Z⟩ ∫ (a + b√g + κεg)/(1 + d√g + εg) dg, from 0 to Γₑ
/// </code>
/// As printed, b and d hold a factor √θ and ε a factor θ. Here those factors go with Γₑ into q² = Γₑθ ∝ r_s, so that
/// cold matter's F depends on r_s and θ² alone, and cv keeps its digits. The integral is then
/// <code>
/// κΓₑ + (Γₑ/q²)[c_root q − c_log ln(1 + dq + εq²) − c_atan atan(wq/(2 + dq))]
/// </code>
/// </summary>
internal sealed class Exchange : IFreeEnergyTerm
{
    private static readonly double QSquaredOverRs = 2 * Math.Pow(4 / (9 * Math.PI), 2.0 / 3);

    /// <summary>The parts of the integral that depend on θ alone.</summary>
    private enum Coefficient
    {
        Kappa,
        Root,
        Log,
        Atan,
        D,
        Epsilon,
        W,
        Count,
    }

    public T FreeEnergy<T>(in Plasma<T> plasma)
        where T : unmanaged, IReal<T>
    {
        Span<T> c = stackalloc T[(int)Coefficient.Count];
        T.Apply(default(Coefficients), plasma.Electrons.Theta, c);
        ref readonly T d = ref c[(int)Coefficient.D];

        // Γₑ is taken out of the sum and 1/q twice out of the bracket, so that most products have a cold factor.
        T q = T.Sqrt(QSquaredOverRs * plasma.Electrons.Rs);
        T overQ = 1 / q;
        T logarithm = T.Log1P(T.TimesCold(d + T.TimesCold(c[(int)Coefficient.Epsilon], q), q));
        T arctangent = T.Atan(c[(int)Coefficient.W] / (T.Cold(2 * overQ) + d));
        T curved = c[(int)Coefficient.Log] * logarithm + c[(int)Coefficient.Atan] * arctangent;
        T bracketOverQ = c[(int)Coefficient.Root] - T.TimesCold(curved, overQ);
        T integralOverGamma = c[(int)Coefficient.Kappa] + T.TimesCold(bracketOverQ, overQ);
        return T.TimesCold(integralOverGamma, T.Scale(plasma.Electrons.CoulombEnergy, -plasma.MeanZ));
    }

    private readonly struct Coefficients : IFunctions
    {
        public void Of<T>(ReadOnlySpan<T> arguments, Span<T> results)
            where T : unmanaged, IReal<T>
        {
            // The rational functions in a, b, d and ε: the first by powers of θ, the others by powers of θ².
            ReadOnlySpan<double> aAbove = [0.75, 0, 3.04363, -0.09227, 1.7035];
            ReadOnlySpan<double> aBelow = [1, 8.31051, 5.1105];
            ReadOnlySpan<double> bAbove = [0.341308, 12.070873, 1.148889];
            ReadOnlySpan<double> bBelow = [1, 10.495346, 1.326623];
            ReadOnlySpan<double> dAbove = [0.614925, 16.996055, 1.489056];
            ReadOnlySpan<double> dBelow = [1, 10.10935, 1.22184];
            ReadOnlySpan<double> epsilonAbove = [0.539409, 2.522206, 0.178484];
            ReadOnlySpan<double> epsilonBelow = [1, 2.555501, 0.146319];

            T theta = arguments[0];
            T theta2 = theta * theta;
            T overTheta = 1 / theta;

            // t₁ = tanh(1/θ) and κ = 0.872496 + 0.025248 e^(−1/θ) share one exponential, held as e^(−1/θ) − 1.
            T decay = T.ExpM1(-overTheta);
            T decayTwice = decay * (2 + decay);
            T t1 = -decayTwice / (2 + decayTwice);
            T t2 = T.Tanh(T.Sqrt(overTheta));

            T a = 0.610887 * t1 * T.Polynomial(theta, aAbove) / T.Polynomial(theta2, aBelow);
            T b = T.Polynomial(theta2, bAbove) / T.Polynomial(theta2, bBelow) * t2;
            T d = T.Polynomial(theta2, dAbove) / T.Polynomial(theta2, dBelow) * t2;
            T epsilon = T.Polynomial(theta2, epsilonAbove) / T.Polynomial(theta2, epsilonBelow) * t1;
            T kappa = 0.872496 + 0.025248 + 0.025248 * decay;
            Integrate(a, b, d, epsilon, kappa, results);
        }

        /// <summary>The coefficients of the closed form, with α = a − κ and β = b − κd.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static void Integrate<T>(in T a, in T b, in T d, in T epsilon, in T kappa, Span<T> results)
            where T : unmanaged, IReal<T>
        {
            T overEpsilon = 1 / epsilon;
            T betaOverEpsilon = (b - kappa * d) * overEpsilon;
            T cLog = (d * betaOverEpsilon - (a - kappa)) * overEpsilon;
            T w = T.Sqrt(4 * epsilon - d * d);
            results[(int)Coefficient.Kappa] = kappa;
            results[(int)Coefficient.Root] = 2 * betaOverEpsilon;
            results[(int)Coefficient.Log] = cLog;
            results[(int)Coefficient.Atan] = 2 * (2 * betaOverEpsilon - d * cLog) / w;
            results[(int)Coefficient.D] = d;
            results[(int)Coefficient.Epsilon] = epsilon;
            results[(int)Coefficient.W] = w;
        }
    }
}
