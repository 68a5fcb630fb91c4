using System.Runtime.CompilerServices;

namespace Eos.Plugins.IdealElectrons;

/// <summary>The terms that an installation compiles <see cref="AheadOfTime"/>. This is never run.</summary>
internal readonly struct CompiledAhead : AheadOfTime.ITerms
{
    public static void Include() => AheadOfTime.Include<CompiledAhead>();

    public void Call<T>(in Plasma<T> plasma, ref Inspection<T> inspection)
        where T : unmanaged, IReal<T>
    {
        Unsafe.NullRef<ExactElectrons>().FreeEnergy(plasma);
        Unsafe.NullRef<ExactElectrons>().Inspect(plasma, ref inspection);
        Unsafe.NullRef<AnalyticElectrons>().FreeEnergy(plasma);
        Unsafe.NullRef<ElectronsWithPairs>().FreeEnergy(plasma);
        Unsafe.NullRef<ElectronsWithPairs>().Inspect(plasma, ref inspection);
    }
}
