namespace Eos.Files.Writers;

/// <summary>
/// The spacing of the doubles that share an exponent, as (Value + Rest)·10^Power with a value from 1 to 10. The rest
/// holds what the value has no digits for.
/// </summary>
internal readonly record struct Spacing(double Value, double Rest, int Power)
{
    public const int Exponents = 2048;

    /// <summary>The stored exponent at which doubles are spaced by 1.</summary>
    public const int ExponentOfOne = 1075;

    /// <summary>By the exponent as it is stored.</summary>
    public static readonly Spacing[] OfExponent = ForEachExponent();

    private static Spacing[] ForEachExponent()
    {
        var spacings = new Spacing[Exponents];
        spacings[ExponentOfOne] = new(1, 0, Power: 0);
        for (int exponent = ExponentOfOne + 1; exponent < Exponents; exponent++)
        {
            Spacing doubled = spacings[exponent - 1].Times(2);
            spacings[exponent] = doubled.Value < 10 ? doubled : doubled.Tenth();
        }

        for (int exponent = ExponentOfOne - 1; exponent >= 0; exponent--)
        {
            Spacing halved = spacings[exponent + 1].Times(0.5);
            spacings[exponent] = halved.Value >= 1 ? halved : halved.Times(10) with { Power = halved.Power - 1 };
        }

        return spacings;
    }

    private Spacing Times(double factor)
    {
        double product = Value * factor;
        return Joined(product, Math.FusedMultiplyAdd(Value, factor, -product) + Rest * factor, Power);
    }

    /// <summary>The same spacing, with a tenth of the value.</summary>
    private Spacing Tenth()
    {
        double quotient = Value / 10;
        return Joined(quotient, (Math.FusedMultiplyAdd(-quotient, 10, Value) + Rest) / 10, Power + 1);
    }

    private static Spacing Joined(double large, double small, int power)
    {
        double sum = large + small;
        return new(sum, small - (sum - large), power);
    }
}
