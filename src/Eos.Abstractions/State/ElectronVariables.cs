using System.Runtime.CompilerServices;
using Eos.Numbers;
using static Eos.PhysicalConstants;

namespace Eos.State;

/// <summary>
/// Fills in <see cref="Electrons{T}"/>. Nearly all of it is a power of V and T, whose derivatives are known outright.
/// </summary>
internal static class ElectronVariables
{
    private const double Third = 1.0 / 3;

    // (9π/4)^⅓, the Fermi wave number times aₑ.
    private const double FermiRadius = 1.9191582926775128;
    private const double CouplingScale = FineStructure / FermiRadius;
    private const double ComptonVolume = ReducedComptonWavelength * ReducedComptonWavelength * ReducedComptonWavelength;

    private static readonly double LogCouplingScale = Math.Log(CouplingScale);
    private static readonly double EtaScale = Math.Sqrt(
        4 * FineStructure * ElectronMass / (3 * Math.PI * AtomicMassUnit)
    );
    private static readonly double LogEtaScale = Math.Log(EtaScale);

    public static void At<T, TPlain>(in TPlain density, in TPlain temperature, out Electrons<T> e)
        where T : unmanaged, IJet<T, TPlain>
        where TPlain : unmanaged, IReal<TPlain>
    {
        e = default;
        Move(density, temperature, ref e);
    }

    /// <summary>
    /// The same for variables that are all 0, or were set here before. Their many zeros are not written again.
    /// </summary>
    public static void Move<T, TPlain>(in TPlain density, in TPlain temperature, ref Electrons<T> e)
        where T : unmanaged, IJet<T, TPlain>
        where TPlain : unmanaged, IReal<TPlain>
    {
        TPlain logX = Third * TPlain.Log(density * (3 * Math.PI * Math.PI * ComptonVolume));
        TPlain tau = temperature * (Boltzmann / ElectronRestEnergy);
        TPlain logTau = TPlain.Log(tau);
        TPlain inverseTau = 1 / tau;
        TPlain sqrtX = TPlain.Exp(0.5 * logX);
        TPlain x = sqrtX * sqrtX;
        TPlain inverseX = 1 / x;
        TPlain plasmon = EtaScale * x * sqrtX;
        T.SetPowerLaw(ref e.KT, temperature * Boltzmann, 0, 1);
        T.SetPowerLaw(ref e.Volume, 1 / density, 1, 0);
        T.SetPowerLaw(ref e.CoulombEnergy, CouplingScale * ElectronRestEnergy * x, -Third, 0);
        T.SetPowerLaw(ref e.Gamma, CouplingScale * x * inverseTau, -Third, -1);
        T.SetPowerLaw(ref e.SqrtGamma, sqrtX * TPlain.Sqrt(CouplingScale * inverseTau), -Third / 2, -0.5);
        e.LogGamma = T.Logarithm(logX - logTau + LogCouplingScale, -Third, -1);
        T.SetPowerLaw(ref e.Rs, FermiRadius * FineStructure * inverseX, Third, 0);
        T.SetPowerLaw(ref e.Xr, x, -Third, 0);
        e.LogXr = T.Logarithm(logX, -Third, 0);
        T xSquared = default;
        T.SetPowerLaw(ref xSquared, x * x, -2 * Third, 0);
        e.LorentzFactor = T.Cold(T.Sqrt(1 + xSquared));
        T.SetPowerLaw(ref e.Tau, tau, 0, 1);
        e.LogTau = T.Logarithm(logTau, 0, 1);
        T.SetPowerLaw(ref e.Theta, 2 * tau * inverseX * inverseX, 2 * Third, 1);
        T.SetPowerLaw(ref e.PlasmonEnergy, plasmon * ElectronRestEnergy, -0.5, 0);
        T.SetPowerLaw(ref e.Eta, plasmon * inverseTau, -0.5, -1);
        e.LogEta = T.Logarithm(1.5 * logX - logTau + LogEtaScale, -0.5, -1);
    }

    /// <summary>
    /// The variables at a given x_r, and at the temperature where an ion has a given Γ. Their slopes are by ln T.
    /// </summary>
    public static void AtCoupling<T>(in T x, IonLanes ion, double ionGamma, out Electrons<Dual<T>> e)
        where T : unmanaged, IReal<T>
    {
        double logIonGamma = Math.Log(ionGamma);
        T overGamma = (T)(1 / ionGamma) * ion.Gamma;
        T logGamma = logIonGamma - T.Load(ion.LogGamma);
        T logX = T.Log(x);
        T rootX = T.Sqrt(x);
        T overX = 1 / x;
        T tau = CouplingScale * T.Scale(x, overGamma);
        T gamma = ionGamma / T.Load(ion.Gamma);

        // Filled in place, since these numbers are too large to build and copy.
        Unsafe.SkipInit(out e);
        Power(ElectronRestEnergy * tau, 1, ref e.KT);
        Cold(3 * Math.PI * Math.PI * ComptonVolume * overX * overX * overX, ref e.Volume);
        Cold(CouplingScale * ElectronRestEnergy * x, ref e.CoulombEnergy);
        Power(gamma, -1, ref e.Gamma);
        Power(Math.Sqrt(ionGamma) / T.Load(ion.SqrtGamma), -0.5, ref e.SqrtGamma);
        Logarithm(logGamma, -1, ref e.LogGamma);
        Cold(FermiRadius * FineStructure * overX, ref e.Rs);
        Cold(x, ref e.Xr);
        Cold(logX, ref e.LogXr);
        Cold(T.Sqrt(1 + x * x), ref e.LorentzFactor);
        Power(tau, 1, ref e.Tau);
        Logarithm(logX - logGamma + LogCouplingScale, 1, ref e.LogTau);
        Power(2 * CouplingScale * T.Scale(overX, overGamma), 1, ref e.Theta);
        Cold(EtaScale * ElectronRestEnergy * x * rootX, ref e.PlasmonEnergy);
        Power(EtaScale / CouplingScale * T.Scale(rootX, gamma), -1, ref e.Eta);
        Logarithm(0.5 * logX + logGamma + (LogEtaScale - LogCouplingScale), -1, ref e.LogEta);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        static void Cold(in T value, ref Dual<T> result)
        {
            result.Value = value;
            result.Slope = 0;
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        static void Power(in T value, double exponent, ref Dual<T> result)
        {
            result.Value = value;
            result.Slope = value * exponent;
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        static void Logarithm(in T value, double exponent, ref Dual<T> result)
        {
            result.Value = value;
            result.Slope = exponent;
        }
    }

    /// <summary>The same values for a tape, on which the electrons' density and temperature stay fixed.</summary>
    public static void AsConstants<T>(in Electrons<T> from, out Electrons<Taped<T>> e)
        where T : unmanaged, IReal<T>
    {
        e.KT = new(from.KT);
        e.Volume = new(from.Volume);
        e.CoulombEnergy = new(from.CoulombEnergy);
        e.Gamma = new(from.Gamma);
        e.SqrtGamma = new(from.SqrtGamma);
        e.LogGamma = new(from.LogGamma);
        e.Rs = new(from.Rs);
        e.Xr = new(from.Xr);
        e.LogXr = new(from.LogXr);
        e.LorentzFactor = new(from.LorentzFactor);
        e.Tau = new(from.Tau);
        e.LogTau = new(from.LogTau);
        e.Theta = new(from.Theta);
        e.PlasmonEnergy = new(from.PlasmonEnergy);
        e.Eta = new(from.Eta);
        e.LogEta = new(from.LogEta);
    }

    /// <summary>The same values, each noted on the tape as a function of ln(1/nₑ), which has the given place.</summary>
    public static void AsFunctionsOfVolume<T>(in Electrons<T> from, int logVolume, out Electrons<Taped<T>> e)
        where T : unmanaged, IReal<T>
    {
        Taped<T> Sloped(in T value, in T slope) => new(value, Tape<T>.Note(logVolume, slope));
        Taped<T> Power(in T value, double exponent) => Sloped(value, value * exponent);

        AsConstants(from, out e);
        e.Volume = Power(from.Volume, 1);
        e.CoulombEnergy = Power(from.CoulombEnergy, -Third);
        e.Gamma = Power(from.Gamma, -Third);
        e.SqrtGamma = Power(from.SqrtGamma, -Third / 2);
        e.LogGamma = Sloped(from.LogGamma, -Third);
        e.Rs = Power(from.Rs, Third);
        e.Xr = Power(from.Xr, -Third);
        e.LogXr = Sloped(from.LogXr, -Third);
        e.LorentzFactor = Sloped(from.LorentzFactor, -Third * from.Xr * from.Xr / from.LorentzFactor);
        e.Theta = Power(from.Theta, 2 * Third);
        e.PlasmonEnergy = Power(from.PlasmonEnergy, -0.5);
        e.Eta = Power(from.Eta, -0.5);
        e.LogEta = Sloped(from.LogEta, -0.5);
    }
}
