namespace Eos.Plugins.ExchangeIIT;

/// <summary>The electrons' exchange and correlation.</summary>
public sealed class ExchangeIITPlugin : IEosPlugin
{
    private const string ExchangeRole = "exchange";

    /// <inheritdoc/>
    public void Register(IServiceCollection services)
    {
        services.AddSingleton(NonRelativistic());
        services.AddSingleton(Relativistic());
    }

    private static TermDescription NonRelativistic() =>
        new()
        {
            Id = "exchange-iit",
            Role = ExchangeRole,
            Phase = TermPhase.Both,
            Summary = "Exchange and correlation of non-relativistic electrons",
            Citation = "Ichimaru, Iyetomi & Tanaka 1987",
            Create = (_, _) => new Exchange(),
        };

    // Its role is its id, not 'exchange', because it goes beside whichever term fills that role.
    private static TermDescription Relativistic() =>
        new()
        {
            Id = "exchange-relativistic",
            Corrects = ExchangeRole,
            Phase = TermPhase.Both,
            Summary = "What relativity adds to the exchange of cold electrons; it goes beside a non-relativistic term",
            Citation = "First order in α at T = 0, as in libxc and FreeEOS",
            Papers = _ => [],
            Flags = new Dictionary<Validity, string> { [Validity.FitRange] = "kT > E_F and x_r > 1" },
            Create = (_, _) => new RelativisticExchange(),
        };
}
