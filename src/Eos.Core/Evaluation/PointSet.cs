using System.Runtime.CompilerServices;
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
    public TPlain Rho,
        Temperature;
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

    public readonly LaneMask IsUnstable
    {
        get
        {
            ref readonly Partials<TPlain> f = ref T.Components(Total);
            return !((f.X < 0) & (f.YY < 0) & (f.XX > 0) & (Enthalpy(f) > 0)) | (f.Y > 0);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref readonly TPlain ValueOf(in T jet) => ref T.Components(jet).Value;

    public readonly LaneMask IsActive(TermPhase phase) =>
        phase switch
        {
            TermPhase.Solid => Solid,
            TermPhase.Liquid => !Solid,
            _ => Solid | !Solid,
        };

    /// <summary>Each is one derivative of F, or a ratio of them, so that nothing large is subtracted.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly TPlain Compute(Formula formula)
    {
        ref readonly Partials<TPlain> f = ref T.Components(Total);
        return formula switch
        {
            Formula.Rho => Rho,
            Formula.T => Temperature,
            Formula.F => f.Value * Mixture.IonsPerGram,
            Formula.U => (f.Value - f.Y) * Mixture.IonsPerGram,
            Formula.P => (0 - f.X) * Mixture.IonsPerGram * Rho,
            Formula.S => (0 - f.Y) * Mixture.IonsPerGram / Temperature,
            Formula.Cv => (0 - f.YY) * Mixture.IonsPerGram / Temperature,
            Formula.ChiT => FiniteOrNaN(f.XY / f.X),
            Formula.ChiRho => FiniteOrNaN(-f.XX / f.X),
            _ => ComputeDerived(formula, f),
        };
    }

    /// <summary>One of a term's reduced functions, in the order of <see cref="Quantities.Reduced"/>.</summary>
    public readonly TPlain Reduce(in T term, int function)
    {
        ref readonly Partials<TPlain> f = ref T.Components(term);
        TPlain energy = function switch
        {
            0 => f.Value,
            1 => f.Value - f.Y,
            2 => 0 - f.X,
            3 => 0 - f.Y,
            4 => 0 - f.YY,
            5 => 0 - f.XY,
            _ => f.XX,
        };
        return energy / ValueOf(Electrons.KT);
    }

    private readonly TPlain ComputeDerived(Formula formula, in Partials<TPlain> f) =>
        FiniteOrNaN(
            formula switch
            {
                Formula.Phase or Formula.SolidFraction => TPlain.Select(Solid, 1, 0),
                Formula.Cp => (f.XY * f.XY / f.XX - f.YY) * Mixture.IonsPerGram / Temperature,
                Formula.Gamma1 => -AdiabaticStiffness(f) / f.X,
                Formula.Gamma3 => 1 + f.XY / f.YY,
                Formula.GradAd => -f.XY * f.X / (f.YY * AdiabaticStiffness(f)),
                Formula.SoundSpeed => SpeedOfLight * TPlain.Sqrt(AdiabaticStiffness(f) / Enthalpy(f)),
                Formula.Gamma => Gamma,
                Formula.Ionization => Ionization,
                Formula.Eta => ValueOf(Electrons.Eta) * TPlain.Sqrt(Mixture.ZOverA),
                Formula.Rs => ValueOf(Electrons.Rs),
                _ => ValueOf(Electrons.Xr),
            }
        );

    /// <summary>Γ₁PV per ion.</summary>
    private static TPlain AdiabaticStiffness(in Partials<TPlain> f) => f.XX - f.XY * f.XY / f.YY;

    /// <summary>Per ion, with its rest energy.</summary>
    private readonly TPlain Enthalpy(in Partials<TPlain> f) =>
        Mixture.A * (AtomicMassUnit * SpeedOfLight * SpeedOfLight) + f.Value - f.Y - f.X;

    // A ratio whose denominator vanishes does not exist, and its point is flagged unstable.
    private static TPlain FiniteOrNaN(in TPlain x) => x + (x - x);
}
