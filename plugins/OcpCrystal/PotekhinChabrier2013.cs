namespace Eos.Plugins.OcpCrystal;

/// <summary>
/// The crystal's mixing rule of Potekhin and Chabrier 2013 (docs/physics.md#crystal-mixing):
/// g = 0.012(1 − R⁻²)(1 − x + xR^(5/3)) y(1 − y)/(x(1 − x)), with y = x/R + (1 − 1/R)x^R.
/// This is x(1 − x)g, which stays finite at trace fractions; its weight in the sum is xᵢxⱼ/(x(1 − x)) = (xᵢ + xⱼ)².
/// </summary>
internal readonly struct PotekhinChabrier2013(ChargePair pair) : IFunction
{
    public T Of<T>(in T x)
        where T : unmanaged, IReal<T>
    {
        double overR = 1 / pair.Ratio;
        T y = x * overR + (1 - overR) * T.Pow(x, pair.Ratio);
        return 0.012 * (1 - overR * overR) * (1 + x * (pair.RatioToFiveThirds - 1)) * y * (1 - y);
    }
}
