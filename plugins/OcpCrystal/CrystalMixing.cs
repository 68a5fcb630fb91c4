namespace Eos.Plugins.OcpCrystal;

/// <summary>The formulas for g in <see cref="CrystalMixing"/>.</summary>
internal enum MixingFit
{
    PotekhinChabrier2013,
    Ogata1993,

    /// <summary>A formula, or another plugin's function.</summary>
    Given,
}

/// <summary>
/// The crystal's departure from linear mixing (docs/physics.md#crystal-mixing):
/// f = Σ xᵢxⱼΓᵢ g(x, R) over pairs of charges Zᵢ &lt; Zⱼ, with x = xⱼ/(xᵢ + xⱼ) and R = Zⱼ/Zᵢ.
/// </summary>
/// <param name="charges">Those of the mixture.</param>
/// <param name="fit">The formula for g.</param>
/// <param name="maxRatio">Pairs of larger R take g from Potekhin and Chabrier 2013, whatever the fit.</param>
/// <param name="given">g itself, under <see cref="MixingFit.Given"/>.</param>
internal sealed class CrystalMixing(Charges charges, MixingFit fit, double maxRatio, IPartFunction? given)
    : IFreeEnergyTerm
{
    // The largest R that Ogata et al. fitted. Their formula has poles from R = 6.06.
    private const double OgataMaxRatio = 4;

    // Γᵢ = ΓₑZᵢ^(5/3), so f/Γₑ depends on the composition alone.
    private readonly CompositionFunctions<PairSum> _sum = new(new(charges, fit, maxRatio, given), count: 1);

    public T FreeEnergy<T>(in Plasma<T> plasma)
        where T : unmanaged, IReal<T> => T.Scale(plasma.Electrons.CoulombEnergy, _sum.At(plasma)[0]);

    public void Inspect<T>(in Plasma<T> plasma, ref Inspection<T> inspection)
        where T : unmanaged, IReal<T>
    {
        if (fit != MixingFit.Ogata1993 || maxRatio <= OgataMaxRatio)
        {
            return;
        }

        foreach (int light in plasma.Present)
        {
            foreach (int heavy in plasma.Present)
            {
                double ratio = charges.OfSpecies(heavy) / charges.OfSpecies(light);
                if (ratio > OgataMaxRatio && ratio <= maxRatio)
                {
                    inspection.Raise(Validity.FitRange, (plasma.Fractions[light] > 0) & (plasma.Fractions[heavy] > 0));
                }
            }
        }
    }
}
