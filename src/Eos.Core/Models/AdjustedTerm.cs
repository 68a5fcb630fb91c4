namespace Eos.Models;

/// <summary>A term times its <c>scale</c>, and with the traits of the functions that fill its parts.</summary>
internal sealed class AdjustedTerm(IFreeEnergyTerm term, double scale, TermTraits ofParts) : IFreeEnergyTerm
{
    public IFreeEnergyTerm Original => term;

    public double Scale => scale;

    public TermTraits Traits => term.Traits | ofParts;

    public T FreeEnergy<T>(in Plasma<T> plasma)
        where T : unmanaged, IReal<T> => scale * term.FreeEnergy(plasma);

    public void Inspect<T>(in Plasma<T> plasma, ref Inspection<T> inspection)
        where T : unmanaged, IReal<T> => term.Inspect(plasma, ref inspection);
}
