namespace Eos.Equilibrium;

/// <summary>Two species mixed by number. x is the fraction of the second, and its logit is ln(x/(1 − x)).</summary>
internal sealed class BinaryMixture(Species first, Species second)
{
    private readonly double _firstCoupling = Math.Pow(first.Z, 5.0 / 3);
    private readonly double _secondCoupling = Math.Pow(second.Z, 5.0 / 3);

    public static double Fraction(double logit) => 1 / (1 + Math.Exp(-logit));

    public static double Logit(double x) => Math.Log(x / (1 - x));

    /// <summary>⟨Z^(5/3)⟩, which is Γ/Γₑ.</summary>
    public double Coupling(double x) => (1 - x) * _firstCoupling + x * _secondCoupling;

    /// <summary>⟨A⟩/⟨Z⟩.</summary>
    public double MassPerElectron(double x) => ((1 - x) * first.A + x * second.A) / ((1 - x) * first.Z + x * second.Z);

    /// <summary>Both number fractions are given, since 1 − x loses the digits of a trace.</summary>
    public double[] MassFractions(double ofFirst, double ofSecond)
    {
        double mass = ofFirst * first.A + ofSecond * second.A;
        return [ofFirst * first.A / mass, ofSecond * second.A / mass];
    }
}
