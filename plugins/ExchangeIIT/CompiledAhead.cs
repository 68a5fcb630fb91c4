using System.Runtime.CompilerServices;

namespace Eos.Plugins.ExchangeIIT;

/// <summary>The terms that an installation compiles <see cref="AheadOfTime"/>. This is never run.</summary>
internal readonly struct CompiledAhead : AheadOfTime.ITerms
{
    public static void Include() => AheadOfTime.Include<CompiledAhead>();

    public void Call<T>(in Plasma<T> plasma, ref Inspection<T> inspection)
        where T : unmanaged, IReal<T>
    {
        Unsafe.NullRef<Exchange>().FreeEnergy(plasma);
        Unsafe.NullRef<RelativisticExchange>().FreeEnergy(plasma);
        Unsafe.NullRef<RelativisticExchange>().Inspect(plasma, ref inspection);
    }
}
