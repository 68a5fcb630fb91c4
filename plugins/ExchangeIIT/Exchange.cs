namespace Eos.Plugins.ExchangeIIT;

/// <summary>
/// f = −⟨Z⟩ ∫ (a + b√g + κεg)/(1 + d√g + εg) dg from 0 to Γₑ, in closed form.
/// √θ is taken out of b and d, and θ out of ε, so that cold matter's F depends on q² = Γₑθ and θ² alone.
/// </summary>
internal sealed class Exchange : IFreeEnergyTerm
{
    private static readonly double QSquaredOverRs = 2 * Math.Pow(4 / (9 * Math.PI), 2.0 / 3);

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
        T q2 = QSquaredOverRs * plasma.Electrons.Rs,
            q = T.Sqrt(q2),
            energy = T.Scale(plasma.Electrons.CoulombEnergy, -plasma.MeanZ),
            energyOverQ2 = energy / q2;
        T.Apply(default(Coefficients), plasma.Electrons.Theta, c);
        T dq = c[(int)Coefficient.D] * q;
        T screened =
            c[(int)Coefficient.Root] * q
            - c[(int)Coefficient.Log] * T.Log1P(dq + c[(int)Coefficient.Epsilon] * q2)
            - c[(int)Coefficient.Atan] * T.Atan(c[(int)Coefficient.W] * q / (2 + dq));
        return energy * c[(int)Coefficient.Kappa] + energyOverQ2 * screened;
    }

    private readonly struct Coefficients : IFunctions
    {
        public void Of<T>(ReadOnlySpan<T> arguments, Span<T> results)
            where T : unmanaged, IReal<T>
        {
            T theta = arguments[0],
                square = theta * theta,
                inverse = 1 / theta;
            T decay = T.ExpM1(-inverse),
                decayTwice = decay * (2 + decay);
            T t1 = -decayTwice / (2 + decayTwice),
                t2 = T.Tanh(T.Sqrt(inverse));
            T a =
                0.610887
                * t1
                * T.Polynomial(theta, [0.75, 0, 3.04363, -0.09227, 1.7035])
                / T.Polynomial(square, [1, 8.31051, 5.1105]);
            T b =
                T.Polynomial(square, [0.341308, 12.070873, 1.148889])
                / T.Polynomial(square, [1, 10.495346, 1.326623])
                * t2;
            T d =
                T.Polynomial(square, [0.614925, 16.996055, 1.489056])
                / T.Polynomial(square, [1, 10.10935, 1.22184])
                * t2;
            T epsilon =
                T.Polynomial(square, [0.539409, 2.522206, 0.178484])
                / T.Polynomial(square, [1, 2.555501, 0.146319])
                * t1;
            Integrate(a, b, d, epsilon, 0.872496 + 0.025248 + 0.025248 * decay, results);
        }

        private static void Integrate<T>(in T a, in T b, in T d, in T epsilon, in T kappa, Span<T> results)
            where T : unmanaged, IReal<T>
        {
            T overEpsilon = 1 / epsilon,
                beta = (b - kappa * d) * overEpsilon;
            T log = (d * beta - (a - kappa)) * overEpsilon,
                w = T.Sqrt(4 * epsilon - d * d);
            results[(int)Coefficient.Kappa] = kappa;
            results[(int)Coefficient.Root] = 2 * beta;
            results[(int)Coefficient.Log] = log;
            results[(int)Coefficient.Atan] = 2 * (2 * beta - d * log) / w;
            results[(int)Coefficient.D] = d;
            results[(int)Coefficient.Epsilon] = epsilon;
            results[(int)Coefficient.W] = w;
        }
    }
}
