using System.Runtime.InteropServices;

namespace Eos.Numbers;

/// <summary>
/// A function f(V, T) and its derivatives, each times its variables so that all have the unit of f.
/// A jet is read in place as one of these, so its fields are in the same order.
/// </summary>
/// <typeparam name="TPlain">A number without derivatives.</typeparam>
[StructLayout(LayoutKind.Sequential)]
internal struct Derivatives<TPlain>
    where TPlain : unmanaged
{
    /// <summary>f.</summary>
    public TPlain Value;

    /// <summary>V ∂f/∂V.</summary>
    public TPlain ByV;

    /// <summary>T ∂f/∂T.</summary>
    public TPlain ByT;

    /// <summary>V² ∂²f/∂V².</summary>
    public TPlain ByVV;

    /// <summary>VT ∂²f/∂V∂T.</summary>
    public TPlain ByVT;

    /// <summary>T² ∂²f/∂T².</summary>
    public TPlain ByTT;
}
