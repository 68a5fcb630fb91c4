using CsCheck;

namespace Eos.Tests.Support;

/// <summary>Generators for property tests, and a runner that draws the same cases every time.</summary>
internal static class Generate
{
    public static readonly Gen<double> Density = LogUniform(Limits.MinDensity, Limits.MaxDensity);
    public static readonly Gen<double> Temperature = LogUniform(Limits.MinTemperature, Limits.MaxTemperature);
    public static readonly Gen<double> PromisedDensity = LogUniform(1e-4, 1e12);
    public static readonly Gen<double> PromisedTemperature = LogUniform(1e4, 3e10);

    public static Gen<(double Rho, double T)> Points => Gen.Select(Density, Temperature);

    public static Gen<double> LogUniform(double low, double high) =>
        Gen.Int[1, 999_999].Select(i => low * Math.Pow(high / low, i / 1e6));

    public static Gen<T> AnyOf<T>(T[] choices) => Gen.Int[0, choices.Length - 1].Select(i => choices[i]);

    public static Gen<double[]> Fractions(int species) => LogUniform(1e-3, 1).Array[species].Select(Normalized);

    // CsCheck's own seed fixes only the first case of a run.
    public static T[] Draw<T>(this Gen<T> generator, int cases)
    {
        var random = new PCG(1, 2010);
        return [.. Enumerable.Range(0, cases).Select(i => generator.Generate(random, null, out _))];
    }

    public static void Holds<T>(this Gen<T> generator, int cases, Action<T> property) =>
        Assert.All(generator.Draw(cases), property);

    private static double[] Normalized(double[] parts)
    {
        double sum = parts.Sum();
        return [.. parts.Select(part => part / sum)];
    }
}
