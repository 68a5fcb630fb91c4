namespace Eos;

/// <summary>A number with its first and second derivatives in volume and temperature, as the evaluator sees it.</summary>
/// <typeparam name="T">The jet itself.</typeparam>
/// <typeparam name="TPlain">The number of the same width without derivatives.</typeparam>
internal interface IJet<T, TPlain> : IReal<T>
    where T : unmanaged, IJet<T, TPlain>
    where TPlain : unmanaged, IReal<TPlain>
{
    static abstract T Constant(in TPlain value);

    /// <summary>A quantity that varies as VᵃTᵇ.</summary>
    static abstract T PowerLaw(in TPlain value, double a, double b);

    /// <summary>A quantity that varies as a ln V + b ln T.</summary>
    static abstract T Logarithm(in TPlain value, double a, double b);

    /// <summary>The value, V∂/∂V, T∂/∂T, V²∂²/∂V², VT∂²/∂V∂T and T²∂²/∂T².</summary>
    static abstract ref readonly Partials<TPlain> Components(in T jet);
}
