using System.Runtime.CompilerServices;
using Eos.Numbers;
using static Eos.PhysicalConstants;

namespace Eos.Evaluation;

/// <summary>One vector of points: its state and total free energy, and the quantities that follow from them.</summary>
internal struct PointSet<T, TPlain>
    where T : unmanaged, IJet<T, TPlain>
    where TPlain : unmanaged, IReal<TPlain>
{
    public Electrons<T> Electrons;
    public T MeanZ;

    /// <summary>The free energy per ion.</summary>
    public T Total;

    public Mixture<TPlain> Mixture;
    public TPlain Rho;
    public TPlain Temperature;
    public LaneMask Solid;

    /// <summary>The lanes where a limit of the phase rule overrode its criterion.</summary>
    public LaneMask Forced;

    public readonly TPlain Gamma => ValueOf(Electrons.Gamma) * Mixture.ZFiveThirds;

    /// <summary>The ions' density parameter R_S.</summary>
    public readonly TPlain IonRs =>
        ValueOf(Electrons.Rs) * Mixture.A * Mixture.ZSevenThirds * (AtomicMassUnit / ElectronMass);

    /// <summary>kT plus half the Fermi energy, over ⟨Z²⟩ rydbergs. Below 1, bound states probably matter.</summary>
    public readonly TPlain Ionization
    {
        get
        {
            TPlain fermiEnergy = ValueOf(Electrons.Xr) * ValueOf(Electrons.Xr) / (ValueOf(Electrons.LorentzFactor) + 1);
            TPlain bindingEnergy = Mixture.ZSquared * (FineStructure * FineStructure / 2);
            return (ValueOf(Electrons.Tau) + 0.5 * fermiEnergy) / bindingEnergy;
        }
    }

    /// <summary>Where P, cv, the compressibility or the enthalpy is not positive, or S is negative.</summary>
    public readonly LaneMask IsUnstable
    {
        get
        {
            ref readonly Derivatives<TPlain> f = ref T.Components(Total);
            return !((f.ByV < 0) & (f.ByTT < 0) & (f.ByVV > 0) & (Enthalpy(f) > 0)) | (f.ByT > 0);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref readonly TPlain ValueOf(in T jet) => ref T.Components(jet).Value;

    /// <summary>The lanes to which a term of this phase contributes.</summary>
    public readonly LaneMask IsActive(TermPhase phase) =>
        phase switch
        {
            TermPhase.Solid => Solid,
            TermPhase.Liquid => !Solid,
            _ => Solid | !Solid,
        };

    /// <summary>
    /// A function of the state. Each is one derivative of F, or a ratio of them, so that nothing large is subtracted.
    /// 0 − x stands for −x where a vanishing result should be 0 and not −0.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly TPlain Compute(Formula formula)
    {
        ref readonly Derivatives<TPlain> f = ref T.Components(Total);
        return formula switch
        {
            Formula.Rho => Rho,
            Formula.T => Temperature,
            Formula.F => f.Value * Mixture.IonsPerGram,
            Formula.U => (f.Value - f.ByT) * Mixture.IonsPerGram,
            Formula.P => (0 - f.ByV) * Mixture.IonsPerGram * Rho,
            Formula.S => (0 - f.ByT) * Mixture.IonsPerGram / Temperature,
            Formula.Cv => (0 - f.ByTT) * Mixture.IonsPerGram / Temperature,
            Formula.ChiT => FiniteOrNaN(f.ByVT / f.ByV),
            Formula.ChiRho => FiniteOrNaN(-f.ByVV / f.ByV),
            _ => ComputeDerived(formula, f),
        };
    }

    /// <summary>One of a term's reduced functions.</summary>
    public readonly TPlain Reduce(in T term, ReducedFunction function)
    {
        ref readonly Derivatives<TPlain> f = ref T.Components(term);
        TPlain energy = function switch
        {
            ReducedFunction.FreeEnergy => f.Value,
            ReducedFunction.Energy => f.Value - f.ByT,
            ReducedFunction.Pressure => 0 - f.ByV,
            ReducedFunction.Entropy => 0 - f.ByT,
            ReducedFunction.HeatCapacity => 0 - f.ByTT,
            ReducedFunction.PressureByT => 0 - f.ByVT,
            ReducedFunction.PressureByRho => f.ByVV,
            _ => throw new ArgumentOutOfRangeException(nameof(function)),
        };
        return energy / ValueOf(Electrons.KT);
    }

    // Apart from Compute, to keep what is inlined small. A new column's formula goes here.
    private readonly TPlain ComputeDerived(Formula formula, in Derivatives<TPlain> f) =>
        FiniteOrNaN(
            formula switch
            {
                Formula.Phase or Formula.SolidFraction => TPlain.Select(Solid, 1, 0),
                Formula.Cp => (f.ByVT * f.ByVT / f.ByVV - f.ByTT) * Mixture.IonsPerGram / Temperature,
                Formula.Gamma1 => -AdiabaticStiffness(f) / f.ByV,
                Formula.Gamma3 => 1 + f.ByVT / f.ByTT,
                Formula.GradAd => -f.ByVT * f.ByV / (f.ByTT * AdiabaticStiffness(f)),
                Formula.SoundSpeed => SpeedOfLight * TPlain.Sqrt(AdiabaticStiffness(f) / Enthalpy(f)),
                Formula.Gamma => Gamma,
                Formula.Ionization => Ionization,
                Formula.Eta => ValueOf(Electrons.Eta) * TPlain.Sqrt(Mixture.ZOverA),
                Formula.Rs => ValueOf(Electrons.Rs),
                Formula.Xr => ValueOf(Electrons.Xr),
                _ => throw new ArgumentOutOfRangeException(nameof(formula)),
            }
        );

    /// <summary>Γ₁PV per ion.</summary>
    private static TPlain AdiabaticStiffness(in Derivatives<TPlain> f) => f.ByVV - f.ByVT * f.ByVT / f.ByTT;

    /// <summary>Per ion, with its rest energy.</summary>
    private readonly TPlain Enthalpy(in Derivatives<TPlain> f) =>
        Mixture.A * (AtomicMassUnit * SpeedOfLight * SpeedOfLight) + f.Value - f.ByT - f.ByV;

    // A ratio whose denominator vanishes does not exist, and its point is flagged unstable.
    private static TPlain FiniteOrNaN(in TPlain x) => x + (x - x);
}
