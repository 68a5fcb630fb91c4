namespace Eos.Plugins.Radiation;

/// <summary>Black-body photons.</summary>
public sealed class RadiationPlugin : IEosPlugin
{
    /// <inheritdoc/>
    public void Register(IServiceCollection services) =>
        services.AddSingleton(
            new TermDescription
            {
                Id = "radiation",
                Phase = TermPhase.Both,
                Summary = "Black-body photons",
                Citation = "the Stefan–Boltzmann law",
                Papers = _ => [],
                FlagIfOmitted = Validity.Photons,
                Create = (_, _) => new BlackBody(),
            }
        );
}
