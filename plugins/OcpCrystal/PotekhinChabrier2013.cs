using System.Runtime.CompilerServices;

namespace Eos.Plugins.OcpCrystal;

/// <summary>
/// The crystal's mixing rule of Potekhin and Chabrier 2013 (docs/physics.md#crystal-mixing):
/// g = 0.012(1 − R⁻²)(1 − x + xR^(5/3)) y(1 − y)/(x(1 − x)), with y = x/R + (1 − 1/R)x^R.
/// This is x(1 − x)g, which stays finite at trace fractions; its weight in the sum is xᵢxⱼ/(x(1 − x)) = (xᵢ + xⱼ)².
/// </summary>
internal struct PotekhinChabrier2013 : IFunction
{
    private LaneValues _r;
    private LaneValues _overR;
    private LaneValues _amplitude;
    private LaneValues _rToFiveThirdsLessOne;

    /// <summary>Puts a pair into one lane, and all after it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void SetFrom(int lane, in ChargePair pair)
    {
        double overR = 1 / pair.Ratio;
        _r.SetFrom(lane, pair.Ratio);
        _overR.SetFrom(lane, overR);
        _amplitude.SetFrom(lane, 0.012 * (1 - overR * overR));
        _rToFiveThirdsLessOne.SetFrom(lane, pair.RatioToFiveThirds - 1);
    }

    public readonly T Of<T>(in T x)
        where T : unmanaged, IReal<T>
    {
        T xToR = T.Exp(_r * T.Log(x));
        T y = _overR * (x - xToR) + xToR;
        return _amplitude * (1 + _rToFiveThirdsLessOne * x) * y * (1 - y);
    }
}
