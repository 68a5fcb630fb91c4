namespace Eos.Sensitivities;

/// <summary>A number with a bound on its error, which sums and exact factors carry along.</summary>
internal readonly record struct Estimate(double Value, double Error)
{
    public static readonly Estimate Missing = new(double.NaN, double.NaN);

    public static Estimate operator +(Estimate a, Estimate b) => new(a.Value + b.Value, a.Error + b.Error);

    public static Estimate operator -(Estimate a, Estimate b) => new(a.Value - b.Value, a.Error + b.Error);

    public static Estimate operator *(Estimate a, Estimate b) =>
        new(a.Value * b.Value, Math.Abs(a.Value) * b.Error + Math.Abs(b.Value) * a.Error + a.Error * b.Error);

    public static Estimate operator *(Estimate a, double factor) => new(a.Value * factor, a.Error * Math.Abs(factor));

    public static Estimate operator /(Estimate a, double divisor) =>
        new(a.Value / divisor, a.Error / Math.Abs(divisor));
}
