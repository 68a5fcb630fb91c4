using Eos;
using Microsoft.Extensions.DependencyInjection;

namespace ExchangeGdsmfb;

public sealed class Plugin : IEosPlugin
{
    public void Register(IServiceCollection services)
    {
        var description = new TermDescription
        {
            Id = "exchange-gdsmfb",
            Role = "exchange",
            Phase = TermPhase.Both,
            Summary = "Exchange and correlation of non-relativistic electrons",
            Citation = "Groth et al. 2017",
            Create = (_, _) => new Term(),
        };
        services.AddSingleton(description);
    }
}
