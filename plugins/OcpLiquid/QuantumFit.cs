namespace Eos.Plugins.OcpLiquid;

/// <summary>The quantum corrections to the liquid.</summary>
internal static class QuantumFit
{
    /// <summary>
    /// The values of ocp-liquid-quantum.fit, the default first. To add a fit, write its formula as an
    /// <see cref="IIonFormula"/> and add an entry.
    /// </summary>
    public static readonly LiquidFit[] All =
    [
        new Fit<WignerKirkwood>("wigner-kirkwood", "Hansen 1973", MaxEta: 4),
        new Fit<BaikoYakovlev>("by2019", "Baiko & Yakovlev 2019", MaxEta: 30),
        new Fit<BaikoChugunov>("bc2022", "Baiko & Chugunov 2022", MaxEta: 30),
    ];

    /// <summary>A formula, which raises the flag quantum-liquid where η is above MaxEta.</summary>
    private sealed record Fit<TFormula>(string Name, string Source, double MaxEta) : LiquidFit(Name, Source)
        where TFormula : struct, IIonFormula
    {
        public override IFreeEnergyTerm Bind(TermOptions options, IReadOnlyList<Species> species, double? maxGamma)
        {
            var formula = new TFormula();
            if (maxGamma is { } bound)
            {
                var continued = new ContinuedAbove<TFormula>(formula, bound);
                return new QuantumLiquid<ContinuedAbove<TFormula>>(species, continued, MaxEta, bound)
                {
                    Traits = TermTraits.Jumps,
                };
            }

            return new QuantumLiquid<TFormula>(species, formula, MaxEta, maxGamma: null);
        }
    }
}
