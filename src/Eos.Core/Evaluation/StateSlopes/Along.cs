using Eos.Numbers;

namespace Eos.Evaluation.StateSlopes;

/// <summary>
/// The state as dual numbers, whose slopes are by ln ρ or by ln T. A quantity's own formula then gives its derivative.
/// </summary>
internal struct Along<TPlain>
    where TPlain : unmanaged, IReal<TPlain>
{
    /// <summary>The free energy per ion.</summary>
    public Derivatives<Dual<TPlain>> Total;

    /// <summary>The liquid's less the solid's.</summary>
    public Derivatives<Dual<TPlain>> Difference;

    public Dual<TPlain> Rho;
    public Dual<TPlain> Temperature;
    public Dual<TPlain> IonsPerGram;
    public Dual<TPlain> MeanA;

    /// <summary>Each derivative is multiplied by its variables, and those change too. V is 1/ρ.</summary>
    public static Derivatives<Dual<TPlain>> Lift(
        in Derivatives<TPlain> f,
        in ThirdDerivatives<TPlain> third,
        Direction direction
    ) =>
        direction == Direction.LogDensity
            ? new()
            {
                Value = new(f.Value, -f.ByV),
                ByV = new(f.ByV, -f.ByV - f.ByVV),
                ByT = new(f.ByT, -f.ByVT),
                ByVV = new(f.ByVV, -2 * f.ByVV - third.ByVVV),
                ByVT = new(f.ByVT, -f.ByVT - third.ByVVT),
                ByTT = new(f.ByTT, -third.ByVTT),
            }
            : new()
            {
                Value = new(f.Value, f.ByT),
                ByV = new(f.ByV, f.ByVT),
                ByT = new(f.ByT, f.ByT + f.ByTT),
                ByVV = new(f.ByVV, third.ByVVT),
                ByVT = new(f.ByVT, f.ByVT + third.ByVTT),
                ByTT = new(f.ByTT, 2 * f.ByTT + third.ByTTT),
            };
}
