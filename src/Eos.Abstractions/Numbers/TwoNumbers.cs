using System.Runtime.CompilerServices;

namespace Eos.Numbers;

/// <summary>Room for two results. Unlike stackalloc, it does not keep its method from being inlined.</summary>
[InlineArray(2)]
internal struct TwoNumbers<T>
{
    private T _first;
}
