namespace Eos.Numbers;

/// <summary>
/// A number with its first and second derivatives in volume and temperature, as the evaluator sees it.
/// </summary>
/// <typeparam name="T">The jet itself.</typeparam>
/// <typeparam name="TPlain">The number of the same width without derivatives.</typeparam>
internal interface IJet<T, TPlain> : IReal<T>
    where T : unmanaged, IJet<T, TPlain>
    where TPlain : unmanaged, IReal<TPlain>
{
    static abstract T Constant(in TPlain value);

    /// <summary>Writes a quantity that varies as VᵃTᵇ. Derivatives that vanish may be left as they are.</summary>
    static abstract void SetPowerLaw(ref T r, in TPlain value, double a, double b);

    /// <summary>A quantity that varies as a ln V + b ln T.</summary>
    static abstract T Logarithm(in TPlain value, double a, double b);

    /// <summary>The value and its derivatives, read in place.</summary>
    static abstract ref readonly Derivatives<TPlain> Components(in T jet);
}
