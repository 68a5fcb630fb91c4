namespace Eos.Plugins.IdealElectrons;

/// <summary>A value with its derivatives by the logarithms of the net density and of the temperature.</summary>
internal readonly record struct Varying(double Value, double ByDensity, double ByTemperature)
{
    public static implicit operator Varying(double constant) => new(constant, 0, 0);

    public static Varying operator +(Varying a, Varying b) =>
        new(a.Value + b.Value, a.ByDensity + b.ByDensity, a.ByTemperature + b.ByTemperature);

    public static Varying operator -(Varying a, Varying b) =>
        new(a.Value - b.Value, a.ByDensity - b.ByDensity, a.ByTemperature - b.ByTemperature);

    public static Varying operator *(Varying a, Varying b) =>
        new(
            a.Value * b.Value,
            a.ByDensity * b.Value + a.Value * b.ByDensity,
            a.ByTemperature * b.Value + a.Value * b.ByTemperature
        );

    public static Varying operator /(Varying a, Varying b)
    {
        double quotient = a.Value / b.Value;
        return new(
            quotient,
            (a.ByDensity - quotient * b.ByDensity) / b.Value,
            (a.ByTemperature - quotient * b.ByTemperature) / b.Value
        );
    }
}
