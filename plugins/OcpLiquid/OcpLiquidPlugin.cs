namespace Eos.Plugins.OcpLiquid;

/// <summary>The Coulomb liquid of ions in a rigid background.</summary>
public sealed class OcpLiquidPlugin : IEosPlugin
{
    private static readonly TermOption MaxGamma = TermOption.Number("max-gamma", "above this Γ a species keeps its energy and entropy", 200);

    /// <inheritdoc/>
    public void Register(IServiceCollection services)
    {
        services.AddSingleton(new TermDescription
        {
            Id = "ocp-liquid",
            Phase = TermPhase.Liquid,
            Summary = "The classical one-component Coulomb liquid",
            Citation = "Potekhin & Chabrier 2000, fitted to Caillol 1999 or DeWitt & Slattery 1999; Chabrier & Potekhin 1998",
            Options = [TermOption.Choice("fit", "the coefficients", "caillol", "dewitt-slattery", "cp1998"), MaxGamma],
            Create = (options, species) => Mixture(ClassicalLiquid.Named(options.Choice("fit")), options, species),
        });
        services.AddSingleton(new TermDescription
        {
            Id = "ocp-liquid-quantum",
            Phase = TermPhase.Liquid,
            Summary = "The quantum correction to the ion liquid",
            Citation = "Hansen 1973; Baiko & Yakovlev 2019; Baiko & Chugunov 2022",
            Options = [TermOption.Choice("fit", "the formula", "wigner-kirkwood", "by2019", "bc2022"), MaxGamma],
            Flags = new Dictionary<Validity, string> { [Validity.QuantumLiquid] = "η > 4 under wigner-kirkwood, η > 30 under the others" },
            Create = (options, species) => options.Choice("fit") switch
            {
                "wigner-kirkwood" => new QuantumLiquid(Mixture(default(WignerKirkwood), options, species), species.Count, maxEta: 4),
                "by2019" => new QuantumLiquid(Mixture(default(BaikoYakovlev), options, species), species.Count, maxEta: 30),
                _ => new QuantumLiquid(Mixture(default(BaikoChugunov), options, species), species.Count, maxEta: 30),
            },
        });
        services.AddSingleton(new TermDescription
        {
            Id = "liquid-mixing",
            Phase = TermPhase.Liquid,
            Summary = "The liquid's departure from linear mixing",
            Citation = "Potekhin, Chabrier, Chugunov, DeWitt & Rogers 2009",
            Options = [TermOption.Choice("background", "whether the electrons screen in the Debye–Hückel limit", "polarizable", "rigid")],
            Create = (options, species) => new LiquidMixing(species, options.Choice("background") == "polarizable" ? 1 : 0),
        });
    }

    private static IFreeEnergyTerm Mixture<TFit>(TFit fit, TermOptions options, IReadOnlyList<Species> species)
        where TFit : struct, IIonFormula =>
        options.Number(MaxGamma.Name) is { } bound
            ? new LinearMixture<ContinuedAbove<TFit>>(species, _ => new(fit, bound)) { Traits = TermTraits.Jumps }
            : new LinearMixture<TFit>(species, _ => fit);
}
