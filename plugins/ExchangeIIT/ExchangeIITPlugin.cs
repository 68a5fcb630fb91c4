namespace Eos.Plugins.ExchangeIIT;

/// <summary>The electrons' exchange and correlation.</summary>
public sealed class ExchangeIITPlugin : IEosPlugin
{
    /// <inheritdoc/>
    public void Register(IServiceCollection services) =>
        services.AddSingleton(
            new TermDescription
            {
                Id = "exchange-iit",
                Role = "exchange",
                Phase = TermPhase.Both,
                Summary = "Exchange and correlation of non-relativistic electrons",
                Citation = "Ichimaru, Iyetomi & Tanaka 1987",
                Create = (_, _) => new Exchange(),
            }
        );
}
