namespace Eos.Plugins.IdealIons;

/// <summary>The ions without their interactions.</summary>
public sealed class IdealIonsPlugin : IEosPlugin
{
    /// <inheritdoc/>
    public void Register(IServiceCollection services)
    {
        services.AddSingleton(
            new TermDescription
            {
                Id = "ideal-ions",
                Phase = TermPhase.Liquid,
                Summary = "The classical ideal gas of ions",
                Citation = "Potekhin & Chabrier 2010",
                Create = (_, species) => new LinearMixture<IonGas>(species, _ => default),
            }
        );
        services.AddSingleton(
            new TermDescription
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
                Create = (options, species) =>
                    species is [Species only]
                        ? new SpinEntropy(-Math.Log(only.SpinMultiplicity))
                        : new MixingEntropy(species, byVolume: options.Choice("rule") == "volume"),
            }
        );
    }
}
