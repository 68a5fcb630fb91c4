namespace Eos.Numbers;

/// <summary>
/// The third derivatives of f(V, T), each times its variables as in <see cref="Derivatives{TPlain}"/>.
/// </summary>
/// <typeparam name="TPlain">A number without derivatives.</typeparam>
internal struct ThirdDerivatives<TPlain>
    where TPlain : unmanaged
{
    /// <summary>V³ ∂³f/∂V³.</summary>
    public TPlain ByVVV;

    /// <summary>V²T ∂³f/∂V²∂T.</summary>
    public TPlain ByVVT;

    /// <summary>VT² ∂³f/∂V∂T².</summary>
    public TPlain ByVTT;

    /// <summary>T³ ∂³f/∂T³.</summary>
    public TPlain ByTTT;
}
