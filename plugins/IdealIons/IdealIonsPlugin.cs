namespace Eos.Plugins.IdealIons;

/// <summary>The ions without their interactions.</summary>
public sealed class IdealIonsPlugin : IEosPlugin
{
    /// <inheritdoc/>
    public void Register(IServiceCollection services)
    {
        services.AddSingleton(Gas());
        services.AddSingleton(Mixing());
    }

    private static TermDescription Gas() =>
        new()
        {
            Id = "ideal-ions",
            Phase = TermPhase.Liquid,
            Summary = "The classical ideal gas of ions",
            Citation = "Potekhin & Chabrier 2010",
            Create = (_, species) => new LinearMixture<IonGas>(_ => default, species),
        };

    private static TermDescription Mixing() =>
        new()
        {
            Id = "mixing-entropy",
            Phase = TermPhase.Both,
            Summary = "The entropy of mixing and of spin",
            Citation = "Potekhin & Chabrier 2010",
            Options =
            [
                TermOption.Choice(
                    "rule",
                    "volume makes the ideal mixture exact; number is the choice of the authors' code",
                    "volume",
                    "number"
                ),
            ],
            Create = BindMixing,
        };

    private static IFreeEnergyTerm BindMixing(TermOptions options, IReadOnlyList<Species> species)
    {
        bool byVolume = options.Choice("rule") switch
        {
            "volume" => true,
            "number" => false,
            var other => throw new NotSupportedException($"rule: {other} has no formula"),
        };
        return species is [Species only] ? new SpinEntropy(only) : new MixingEntropy(species, byVolume);
    }
}
