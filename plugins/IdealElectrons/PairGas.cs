using static Eos.PhysicalConstants;

namespace Eos.Plugins.IdealElectrons;

/// <summary>
/// Electrons and positrons in equilibrium (docs/physics.md#positrons): two Fermi gases with χ₋ + χ₊ = −2/τ and a given
/// net density n. The unknown is the positrons' share, n₊/n. It runs on numbers without derivatives.
/// </summary>
internal static class PairGas
{
    /// <summary>Below this τ positrons are negligible at every accepted density.</summary>
    public const double MinTau = 0.015;

    // A share of e⁻⁴² = 6e-19 is lost in rounding.
    private const double LogNegligibleShare = -42;

    // The last step in ln(n₊/n): a hundredth of the ten digits that the tiles give.
    private const double Tolerance = 1e-12;

    // Far more than Newton's method needs here; it only keeps a fault from looping for ever.
    private const int MaxIterations = 50;

    // n/x_r³, in cm⁻³.
    private const double DensityOverXCubed =
        1 / (3 * Math.PI * Math.PI * ReducedComptonWavelength * ReducedComptonWavelength * ReducedComptonWavelength);

    /// <summary>
    /// False where positrons are surely negligible. That spares most warm matter the search.
    /// </summary>
    public static LaneMask MayMatter<T>(in Electrons<T> e)
        where T : unmanaged, IReal<T>
    {
        LaneMask warm = e.Tau > MinTau;
        return warm.Any ? warm & (PositronBound.LogShare(e) > LogNegligibleShare) : warm;
    }

    /// <summary>Returns those of the hot lanes where positrons change a digit. Only they have a solution.</summary>
    public static LaneMask Solve<T>(in T logX, in T logTau, in T volume, LaneMask hot, ref Solution<T> solution)
        where T : unmanaged, IReal<T>
    {
        T overTau = T.Exp(-logTau);
        T logShare = MostLogShare(logX, logTau, overTau, hot);
        LaneMask paired = hot & (logShare > LogNegligibleShare);
        if (!paired.Any)
        {
            return paired;
        }

        // Where pairs far outnumber the net electrons, ln n and ln(n₊/n) are large, and their rounding would show in
        // P. So the positrons' own ln x_r is what moves, and the rest follows from it.
        T plusLogX = logX + logShare / 3;

        // The equation is convex, so from above Newton's steps only descend.
        for (int iteration = 0; iteration < MaxIterations; iteration++)
        {
            OneGas(plusLogX, logTau, overTau, paired, out Gas<T> plus);
            T share = DensityOverXCubed * plus.X * plus.X * plus.X * volume;
            LaneMask many = share > 1;
            T minusLogX = T.Select(many, plusLogX, logX) + T.Log1P(T.Select(many, 1 / share, share)) / 3;
            OneGas(minusLogX, logTau, overTau, paired, out Gas<T> minus);
            T imbalance = minus.Chi + plus.Chi + 2 * overTau;
            T slope = minus.PRho * share / (1 + share) + plus.PRho;
            T step = imbalance / slope;

            // A lane that has converged stays where it is, so that it does not depend on its neighbours.
            LaneMask moving = paired & !(step < Tolerance);
            if (!moving.Any)
            {
                Together(minus, plus, share, overTau, ref solution);
                return paired;
            }

            plusLogX = T.Select(moving, plusLogX - step / 3, plusLogX);
        }

        throw new ArithmeticException("The positron density did not converge.");
    }

    /// <summary>
    /// An upper bound on ln(n₊/n). It is the solution where positrons are few, or neither gas is degenerate.
    /// </summary>
    private static T MostLogShare<T>(in T logX, in T logTau, in T overTau, LaneMask lanes)
        where T : unmanaged, IReal<T>
    {
        // No gas has a lower χ than a classical one of its density.
        OneGas(TileLayout.MinLogX, logTau, overTau, lanes, out Gas<T> thin);
        T classicalChi = thin.Chi + 3 * (logX - TileLayout.MinLogX);

        // The electrons' χ is at least that of the net density.
        OneGas(logX, logTau, overTau, lanes, out Gas<T> net);
        T ifFew = -2 * overTau - net.Chi - classicalChi;

        // Saha's equation, for the product of the two shares.
        T product = T.Exp(-2 * (overTau + classicalChi));
        T ifClassical = T.Log(2 * product / (1 + T.Sqrt(1 + 4 * product)));
        return T.Select(ifClassical < ifFew, ifClassical, ifFew);
    }

    private static void Together<T>(in Gas<T> minus, in Gas<T> plus, in T share, in T overTau, ref Solution<T> gas)
        where T : unmanaged, IReal<T>
    {
        // Each gas's ∂n/∂χ, and −∂μ/∂T at fixed n. In these terms nothing large is subtracted.
        T softMinus = (1 + share) / minus.PRho;
        T softPlus = share / plus.PRho;
        T overSoft = 1 / (softMinus + softPlus);
        T heatMinus = minus.S - minus.PT;
        T heatPlus = plus.S - plus.PT;
        T heat = heatMinus + heatPlus;

        T thermalP = (1 + share) * minus.ThermalP + share * plus.ThermalP;
        T coldP = (1 + share) * ColdPressure(minus) + share * ColdPressure(plus);
        T cvAtFixedNumbers = (1 + share) * minus.Cv + share * plus.Cv;
        T cvOfNewPairs = softMinus * softPlus * overSoft * heat * heat;
        gas.Share = share;
        gas.Chi = minus.Chi;
        gas.ChiByLogTau = softPlus * overSoft * heat - heatMinus - minus.Chi;
        gas.P = thermalP + coldP * overTau;
        gas.S = (1 + share) * minus.S + share * plus.S;
        gas.Cv = cvAtFixedNumbers + cvOfNewPairs;
        gas.PT = gas.S - (softMinus * heatMinus - softPlus * heatPlus) * overSoft;
        gas.PRho = overSoft;
    }

    /// <summary>P/(n mₑc²) at T = 0: the Fermi energy less the mean energy.</summary>
    private static T ColdPressure<T>(in Gas<T> gas)
        where T : unmanaged, IReal<T> => gas.FermiEnergy - default(GroundState).Of(gas.X);

    private static void OneGas<T>(in T logX, in T logTau, in T overTau, LaneMask lanes, out Gas<T> gas)
        where T : unmanaged, IReal<T>
    {
        T x = T.Exp(logX);
        T gamma = T.Sqrt(1 + x * x);

        // Beyond the thin edge of the tiles the gas is classical: f grows as ln n and nothing else changes.
        T tiledLogX = T.Select(logX < TileLayout.MinLogX, TileLayout.MinLogX, logX);
        Tiles.ThermalPart(tiledLogX, logTau, lanes, out Partials<Lanes> thermal);
        T f = T.Load(thermal.Value) + 3 * (logX - tiledLogX);
        T p = T.Load(thermal.X) / 3;
        T byLogTau = T.Load(thermal.Y);

        gas.X = x;
        gas.FermiEnergy = x * x / (1 + gamma);
        gas.Chi = f + p + gas.FermiEnergy * overTau;
        gas.ThermalP = p;
        gas.S = -f - byLogTau;
        gas.Cv = -byLogTau - T.Load(thermal.YY);
        gas.PT = p + T.Load(thermal.XY) / 3;
        gas.PRho = p + T.Load(thermal.XX) / 9 + x * x / (3 * gamma) * overTau;
    }

    /// <summary>n₊/n, the electrons' χ with its slope, and the reduced functions per net electron.</summary>
    public struct Solution<T>
    {
        public T Share;
        public T Chi;
        public T ChiByLogTau;
        public T P;
        public T S;
        public T Cv;
        public T PT;
        public T PRho;
    }

    /// <summary>
    /// One gas's x_r, E_F/mₑc², χ and reduced functions per particle. ThermalP leaves out the ground state's.
    /// </summary>
    private struct Gas<T>
    {
        public T X;
        public T FermiEnergy;
        public T Chi;
        public T ThermalP;
        public T S;
        public T Cv;
        public T PT;
        public T PRho;
    }
}
