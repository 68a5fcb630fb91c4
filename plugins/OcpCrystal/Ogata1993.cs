using System.Runtime.CompilerServices;

namespace Eos.Plugins.OcpCrystal;

/// <summary>
/// The crystal's mixing rule of Ogata et al. 1993 (docs/physics.md#crystal-mixing), with d = R − 1 and y = √x:
/// g = 0.05d²/[(1 + 0.64d)(1 + d²/2)(1 + 27d y(y − 0.3)(y − 0.7)(y − 1)/(1 + 0.1d))].
/// </summary>
internal struct Ogata1993 : IFunction
{
    private LaneValues _amplitude;
    private LaneValues _ripple;

    /// <summary>Puts a pair into one lane, and all after it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void SetFrom(int lane, in ChargePair pair)
    {
        double d = pair.Ratio - 1;
        _amplitude.SetFrom(lane, 0.05 * d * d / ((1 + 0.64 * d) * (1 + d * d / 2)));
        _ripple.SetFrom(lane, 27 * d / (1 + 0.1 * d));
    }

    public readonly T Of<T>(in T x)
        where T : unmanaged, IReal<T>
    {
        T y = T.Sqrt(x);
        return T.Load(_amplitude) / (1 + _ripple * y * (y - 0.3) * (y - 0.7) * (y - 1));
    }
}
