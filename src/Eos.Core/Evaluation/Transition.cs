using Eos.Numbers;
using static Eos.PhysicalConstants;

namespace Eos.Evaluation;

/// <summary>
/// Freezing smoothed as in Skye (Jermyn et al. 2021; docs/physics.md#the-smoothed-transition), so that a star's code
/// can release the latent heat over several zones. Δ is the liquid less the solid, at the same ρ and T.
/// </summary>
/// <typeparam name="TNumber">A number without derivatives, or a dual one over it.</typeparam>
internal readonly ref struct Transition<TNumber>
    where TNumber : unmanaged, IReal<TNumber>
{
    // The width b of the transition in ΔF, as a share of kT per ion.
    private const double Blur = 0.01;

    // Beyond this many widths the phase is sharp.
    private const double Reach = 20;

    private readonly ref readonly Derivatives<TNumber> _delta;
    private readonly ref readonly TNumber _temperature;
    private readonly ref readonly TNumber _ionsPerGram;
    private readonly LaneMask _solid;
    private readonly LaneMask _inWindow;

    /// <summary>ΔF is per ion, and is known in the window where free energies decide the phase.</summary>
    public Transition(
        ref readonly Derivatives<TNumber> delta,
        ref readonly TNumber temperature,
        ref readonly TNumber ionsPerGram,
        LaneMask solid,
        LaneMask inWindow
    )
    {
        _delta = ref delta;
        _temperature = ref temperature;
        _ionsPerGram = ref ionsPerGram;
        _solid = solid;
        _inWindow = inWindow;
    }

    public LaneMask IsSmoothed => _inWindow & !(_delta.Value > Reach * Width) & !(_delta.Value < -Reach * Width);

    private TNumber Width => Blur * Boltzmann * _temperature;

    public TNumber Compute(Formula formula)
    {
        TNumber sharp = formula == Formula.SmoothPhase ? TNumber.Select(_solid, 1, 0) : 0;
        LaneMask smoothed = IsSmoothed;
        return smoothed.Any ? TNumber.Select(smoothed, Smoothed(formula), sharp) : sharp;
    }

    private TNumber Smoothed(Formula formula)
    {
        TNumber b = Width;
        TNumber x = _delta.Value / b;
        TNumber p = 1 / (1 + TNumber.Exp(-x));
        if (formula == Formula.SmoothPhase)
        {
            return p;
        }

        // 1 − p, without the subtraction. The step H(x) is the point's phase.
        TNumber q = 1 / (1 + TNumber.Exp(x));
        TNumber gSlope = TNumber.Select(_solid, q, -p) - x * p * q;
        TNumber gCurvature = -p * q * (2 + x * (q - p));

        // ΔU, T Δcv, ΔP/ρ and Δ(P χ_T)/ρ, per ion.
        TNumber energy = _delta.Value - _delta.ByT;
        TNumber heatCapacity = -_delta.ByTT;
        TNumber pressure = -_delta.ByV;
        TNumber pressureByT = -_delta.ByVT;
        TNumber perIon = formula switch
        {
            Formula.LatentByT => -gCurvature * energy * energy / b + gSlope * heatCapacity,
            Formula.LatentByRho => gCurvature * energy * pressure / b - gSlope * pressureByT,
            _ => throw new ArgumentOutOfRangeException(nameof(formula)),
        };
        return perIon * _ionsPerGram;
    }
}
