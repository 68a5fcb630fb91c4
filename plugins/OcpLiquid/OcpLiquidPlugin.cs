namespace Eos.Plugins.OcpLiquid;

/// <summary>The Coulomb liquid of ions in a rigid background.</summary>
public sealed class OcpLiquidPlugin : IEosPlugin
{
    private const string PastMaxGamma = "a species above a number fraction of 0.05 has Γ > max-gamma";

    private static readonly TermOption MaxGamma = TermOption.Number(
        "max-gamma",
        "above this Γ a species keeps its energy and entropy",
        200
    );

    /// <inheritdoc/>
    public void Register(IServiceCollection services)
    {
        services.AddSingleton(
            new TermDescription
            {
                Id = "ocp-liquid",
                Phase = TermPhase.Liquid,
                Summary = "The classical one-component Coulomb liquid",
                Citation =
                    "Potekhin & Chabrier 2000, fitted to Caillol 1999 or DeWitt & Slattery 1999; Chabrier & Potekhin 1998",
                Options =
                [
                    TermOption.Choice("fit", "the coefficients", "caillol", "dewitt-slattery", "cp1998"),
                    MaxGamma,
                ],
                Flags = new Dictionary<Validity, string> { [Validity.Continued] = PastMaxGamma },
                Create = (options, species) =>
                    Classical(ClassicalLiquid.Named(options.Choice("fit")), options, species),
            }
        );
        services.AddSingleton(
            new TermDescription
            {
                Id = "ocp-liquid-quantum",
                Phase = TermPhase.Liquid,
                Summary = "The quantum correction to the ion liquid",
                Citation = "Hansen 1973; Baiko & Yakovlev 2019; Baiko & Chugunov 2022",
                Options = [TermOption.Choice("fit", "the formula", "wigner-kirkwood", "by2019", "bc2022"), MaxGamma],
                Flags = new Dictionary<Validity, string>
                {
                    [Validity.QuantumLiquid] =
                        "η is past the range of its fit, which is 4 for the η² term alone and otherwise 30",
                    [Validity.Continued] = PastMaxGamma,
                },
                Create = (options, species) =>
                    options.Choice("fit") switch
                    {
                        "wigner-kirkwood" => Quantum<WignerKirkwood>(options, species, maxEta: 4),
                        "by2019" => Quantum<BaikoYakovlev>(options, species, maxEta: 30),
                        _ => Quantum<BaikoChugunov>(options, species, maxEta: 30),
                    },
            }
        );
        services.AddSingleton(
            new TermDescription
            {
                Id = "liquid-mixing",
                Phase = TermPhase.Liquid,
                Summary = "The liquid's departure from linear mixing",
                Citation = "Potekhin, Chabrier, Chugunov, DeWitt & Rogers 2009",
                Options =
                [
                    TermOption.Choice(
                        "background",
                        "whether the electrons screen in the Debye–Hückel limit",
                        "polarizable",
                        "rigid"
                    ),
                ],
                Create = (options, species) =>
                    new LiquidMixing(species, options.Choice("background") == "polarizable" ? 1 : 0),
            }
        );
    }

    private static IFreeEnergyTerm Classical(
        ClassicalLiquid fit,
        TermOptions options,
        IReadOnlyList<Species> species
    ) =>
        options.Number(MaxGamma.Name) is { } bound
            ? new BoundedLiquid(species, fit, bound) { Traits = TermTraits.Jumps }
            : new LinearMixture<ClassicalLiquid>(species, _ => fit);

    private static IFreeEnergyTerm Quantum<TFit>(TermOptions options, IReadOnlyList<Species> species, double maxEta)
        where TFit : struct, IIonFormula =>
        options.Number(MaxGamma.Name) is { } bound
            ? new QuantumLiquid<ContinuedAbove<TFit>>(species, new(default, bound), maxEta, bound)
            {
                Traits = TermTraits.Jumps,
            }
            : new QuantumLiquid<TFit>(species, default, maxEta, maxGamma: null);
}
