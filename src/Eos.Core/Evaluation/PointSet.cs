using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using Eos.Numbers;
using static Eos.PhysicalConstants;

namespace Eos.Evaluation;

/// <summary>One vector of points: its state and total free energy.</summary>
internal struct PointSet<T, TPlain>
    where T : unmanaged, IJet<T, TPlain>
    where TPlain : unmanaged, IReal<TPlain>
{
    public Electrons<T> Electrons;
    public T MeanZ;

    /// <summary>The free energy per ion.</summary>
    public T Total;

    /// <summary>
    /// The liquid's free energy less the solid's. It is set only on request, and holds only in the window.
    /// </summary>
    public T Difference;

    public Mixture<TPlain> Mixture;
    public TPlain Rho;
    public TPlain Temperature;
    public LaneMask Solid;

    /// <summary>The lanes where a limit of the phase rule overrode its criterion.</summary>
    public LaneMask Forced;

    /// <summary>
    /// The lanes where the rule compares free energies. It is set on the same request as <see cref="Difference"/>.
    /// </summary>
    public LaneMask InWindow;

    public readonly TPlain ElectronDensity => Rho * (Mixture.IonsPerGram * Mixture.Z);

    public readonly TPlain Gamma => ValueOf(Electrons.Gamma) * Mixture.ZFiveThirds;

    public readonly TPlain Eta => ValueOf(Electrons.Eta) * TPlain.Sqrt(Mixture.ZOverA);

    public readonly TPlain SolidFraction => TPlain.Select(Solid, 1, 0);

    /// <summary>The ions' density parameter R_S.</summary>
    public readonly TPlain IonRs
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ValueOf(Electrons.Rs) * Mixture.A * Mixture.ZSevenThirds * (AtomicMassUnit / ElectronMass);
    }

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

    [UnscopedRef]
    public readonly Thermodynamics<TPlain> Thermodynamics
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(in T.Components(Total), in Rho, in Temperature, in Mixture.IonsPerGram, in Mixture.A);
    }

    [UnscopedRef]
    public readonly Transition<TPlain> Transition =>
        new(in T.Components(Difference), in Temperature, in Mixture.IonsPerGram, Solid, InWindow);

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

    /// <summary>A quantity that says where the points are, and needs no free energy.</summary>
    public readonly TPlain Describe(Formula formula) =>
        formula switch
        {
            Formula.Rho => Rho,
            Formula.T => Temperature,
            Formula.Phase or Formula.SolidFraction => SolidFraction,
            Formula.Gamma => Gamma,
            Formula.Ionization => Ionization,
            Formula.Eta => Eta,
            Formula.Rs => ValueOf(Electrons.Rs),
            Formula.Xr => ValueOf(Electrons.Xr),
            Formula.ElectronDensity => ElectronDensity,
            Formula.MeanA => Mixture.A,
            Formula.MeanZ => Mixture.Z,
            Formula.ElectronFraction => Mixture.Z / Mixture.A,
            _ => throw new ArgumentOutOfRangeException(nameof(formula)),
        };

    /// <summary>One of a term's reduced functions.</summary>
    public readonly TPlain Reduce(in T term, ReducedFunction function) =>
        function.Of(T.Components(term)) / ValueOf(Electrons.KT);
}
