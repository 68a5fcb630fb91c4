namespace Eos.Plugins.OcpCrystal;

/// <summary>
/// The crystal's mixing rule of Ogata et al. 1993 (docs/physics.md#crystal-mixing), with d = R − 1 and y = √x:
/// g = 0.05d²/[(1 + 0.64d)(1 + d²/2)(1 + 27d y(y − 0.3)(y − 0.7)(y − 1)/(1 + 0.1d))].
/// </summary>
internal readonly struct Ogata1993(double d) : IFunction
{
    public T Of<T>(in T x)
        where T : unmanaged, IReal<T>
    {
        T y = T.Sqrt(x);
        double amplitude = 0.05 * d * d / ((1 + 0.64 * d) * (1 + d * d / 2));
        return amplitude / (1 + 27 * d / (1 + 0.1 * d) * y * (y - 0.3) * (y - 0.7) * (y - 1));
    }
}
