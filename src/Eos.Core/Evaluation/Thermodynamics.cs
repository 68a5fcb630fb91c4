using System.Runtime.CompilerServices;
using Eos.Numbers;
using static Eos.PhysicalConstants;

namespace Eos.Evaluation;

/// <summary>
/// The quantities that follow from the free energy. They are written for any number, so that on dual numbers the same
/// lines give their derivatives.
/// </summary>
/// <typeparam name="TNumber">A number without derivatives, or a dual one over it.</typeparam>
internal readonly ref struct Thermodynamics<TNumber>
    where TNumber : unmanaged, IReal<TNumber>
{
    private readonly ref readonly Derivatives<TNumber> _f;
    private readonly ref readonly TNumber _rho;
    private readonly ref readonly TNumber _temperature;
    private readonly ref readonly TNumber _ionsPerGram;
    private readonly ref readonly TNumber _meanA;

    /// <summary>f is the free energy per ion.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Thermodynamics(
        ref readonly Derivatives<TNumber> f,
        ref readonly TNumber rho,
        ref readonly TNumber temperature,
        ref readonly TNumber ionsPerGram,
        ref readonly TNumber meanA
    )
    {
        _f = ref f;
        _rho = ref rho;
        _temperature = ref temperature;
        _ionsPerGram = ref ionsPerGram;
        _meanA = ref meanA;
    }

    /// <summary>Where P, cv, the compressibility or the enthalpy is not positive, or S is negative.</summary>
    public LaneMask IsUnstable => !((_f.ByV < 0) & (_f.ByTT < 0) & (_f.ByVV > 0) & (Inertia > 0)) | (_f.ByT > 0);

    // Each quantity is one derivative of F, or a ratio of them, so that nothing large is subtracted.
    // 0 − x stands for −x where a vanishing result should be 0 and not −0.
    public TNumber F => _f.Value * _ionsPerGram;

    public TNumber U => (_f.Value - _f.ByT) * _ionsPerGram;

    public TNumber P
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => (0 - _f.ByV) * _ionsPerGram * _rho;
    }

    public TNumber S
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => (0 - _f.ByT) * _ionsPerGram / _temperature;
    }

    public TNumber Cv
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => (0 - _f.ByTT) * _ionsPerGram / _temperature;
    }

    public TNumber ChiT => FiniteOrNaN(_f.ByVT / _f.ByV);

    public TNumber ChiRho
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => FiniteOrNaN(-_f.ByVV / _f.ByV);
    }

    public TNumber Gamma1 => FiniteOrNaN(-AdiabaticStiffness / _f.ByV);

    public TNumber Gamma3 => FiniteOrNaN(1 + _f.ByVT / _f.ByTT);

    /// <summary>Γ₁PV per ion.</summary>
    private TNumber AdiabaticStiffness => _f.ByVV - _f.ByVT * _f.ByVT / _f.ByTT;

    /// <summary>The enthalpy per ion, with its rest energy.</summary>
    private TNumber Inertia => _meanA * (AtomicMassUnit * SpeedOfLight * SpeedOfLight) + _f.Value - _f.ByT - _f.ByV;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TNumber Compute(Formula formula) =>
        formula switch
        {
            Formula.F => F,
            Formula.U => U,
            Formula.P => P,
            Formula.S => S,
            Formula.Cv => Cv,
            Formula.ChiT => ChiT,
            Formula.ChiRho => ChiRho,
            _ => ComputeDerived(formula),
        };

    // A ratio whose denominator vanishes does not exist, and its point is flagged unstable.
    private static TNumber FiniteOrNaN(in TNumber x) => x + (x - x);

    // Apart from Compute, to keep what is inlined small. A new column's formula goes here.
    private TNumber ComputeDerived(Formula formula)
    {
        ref readonly Derivatives<TNumber> f = ref _f;
        return FiniteOrNaN(
            formula switch
            {
                Formula.H => (f.Value - f.ByT - f.ByV) * _ionsPerGram,
                Formula.Cp => (f.ByVT * f.ByVT / f.ByVV - f.ByTT) * _ionsPerGram / _temperature,
                Formula.Gamma1 => Gamma1,
                Formula.Gamma3 => Gamma3,
                Formula.GradAd => -f.ByVT * f.ByV / (f.ByTT * AdiabaticStiffness),
                Formula.SoundSpeed => SpeedOfLight * TNumber.Sqrt(AdiabaticStiffness / Inertia),
                _ => throw new ArgumentOutOfRangeException(nameof(formula)),
            }
        );
    }
}
