using Eos;

namespace TermNamespace;

/// <summary>F = (2π/5) Z e² R² nₑ for a nucleus of radius R = 1.2 A^⅓ fm. Put your own formula in its place.</summary>
internal readonly struct Term(Species species) : IIonFormula
{
    // What depends on Z and A alone is computed once.
    private readonly double _strength = Strength(species);

    // Per ion, in erg. T carries the derivatives: write T.Sqrt, T.Exp and T.Log in place of Math's.
    public T FreeEnergy<T>(in Ion<T> ion)
        where T : unmanaged, IReal<T> => _strength / ion.Electrons.Volume;

    private static double Strength(Species species)
    {
        double radius = 1.2e-13 * Math.Cbrt(species.A);
        return 0.4 * Math.PI * species.Z * PhysicalConstants.ChargeSquared * radius * radius;
    }
}
