namespace Eos.Equilibrium;

/// <summary>Falling temperatures, evenly spaced in the logarithm, along which a search looks for freezing.</summary>
internal static class Cooling
{
    /// <summary>ΓT, which depends on the density and the composition alone.</summary>
    public static double GammaTimesT(EquationOfState eos, double rho, double[] fractions)
    {
        const double AnyTemperature = 1e6;
        return eos.At(rho, AnyTemperature, fractions).Coupling * AnyTemperature;
    }

    /// <summary>
    /// Both ends are included, as far as they are accepted. There are none if nothing between them is.
    /// </summary>
    public static double[] Between(double hottest, double coldest, int count)
    {
        hottest = Math.Min(hottest, Limits.MaxTemperature);
        coldest = Math.Max(coldest, Limits.MinTemperature);
        if (coldest >= hottest)
        {
            return [];
        }

        double[] temperatures = new double[count];
        for (int i = 0; i < count; i++)
        {
            // The clamp undoes rounding past an end.
            double temperature = hottest * Math.Pow(coldest / hottest, i / (count - 1.0));
            temperatures[i] = Math.Clamp(temperature, coldest, hottest);
        }

        return temperatures;
    }
}
