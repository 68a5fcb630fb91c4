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
        services.AddSingleton(Classical());
        services.AddSingleton(Quantum());
        services.AddSingleton(Mixing());
    }

    private static TermDescription Classical() =>
        new()
        {
            Id = "ocp-liquid",
            Phase = TermPhase.Liquid,
            Summary = "The classical one-component Coulomb liquid",
            Citation = Sources(ClassicalFit.All),
            Papers = options => PapersOfChosen(ClassicalFit.All, options),
            Options = [TermOption.Choice("fit", "the coefficients", Names(ClassicalFit.All)), MaxGamma],
            Coefficients =
            [
                new("a1", "A₁", Published("a1")),
                new("a2", "A₂", Published("a2")) { Above = 0 },
                new("b1", "B₁", Published("b1")),
                new("b2", "B₂", Published("b2")) { Above = 0 },
                new("b3", "B₃", Published("b3")),
                new("b4", "B₄", Published("b4")) { Above = 0 },
            ],
            Flags = new Dictionary<Validity, string> { [Validity.Continued] = PastMaxGamma },
            Create = (options, species) => BindChosen(ClassicalFit.All, options, species),
        };

    private static TermDescription Quantum() =>
        new()
        {
            Id = "ocp-liquid-quantum",
            Phase = TermPhase.Liquid,
            Summary = "The quantum correction to the ion liquid",
            Citation = Sources(QuantumFit.All),
            Papers = options => PapersOfChosen(QuantumFit.All, options),
            Options = [TermOption.Choice("fit", "the formula", Names(QuantumFit.All)), MaxGamma],
            Flags = new Dictionary<Validity, string>
            {
                [Validity.QuantumLiquid] =
                    "η is past the range of its fit, which is 4 for the η² term alone and otherwise 30",
                [Validity.Continued] = PastMaxGamma,
            },
            Create = (options, species) => BindChosen(QuantumFit.All, options, species),
        };

    private static TermDescription Mixing() =>
        new()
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
                options.Choice("background") switch
                {
                    "polarizable" => new LiquidMixing(species, k: 1),
                    "rigid" => new LiquidMixing(species, k: 0),
                    var other => throw new NotSupportedException($"background: {other} has no formula"),
                },
        };

    private static string[] Names(LiquidFit[] fits) => Array.ConvertAll(fits, fit => fit.Name);

    private static string Sources(LiquidFit[] fits) => string.Join("; ", fits.Select(fit => fit.Source).Distinct());

    private static LiquidFit Chosen(LiquidFit[] fits, TermOptions options) =>
        fits.Single(fit => fit.Name == options.Choice("fit"));

    private static string[] PapersOfChosen(LiquidFit[] fits, TermOptions options)
    {
        string[] ofFit = Chosen(fits, options).Papers;
        return options.Number(MaxGamma.Name) is null ? ofFit : [.. ofFit, "Jermyn et al. 2021"];
    }

    private static Func<TermOptions, double?> Published(string coefficient) =>
        options =>
            Chosen(ClassicalFit.All, options).Coefficients.TryGetValue(coefficient, out double value) ? value : null;

    private static IFreeEnergyTerm BindChosen(LiquidFit[] fits, TermOptions options, IReadOnlyList<Species> species) =>
        Chosen(fits, options).Bind(options, species, options.Number(MaxGamma.Name));
}
