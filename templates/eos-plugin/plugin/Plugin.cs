using Eos;
using Microsoft.Extensions.DependencyInjection;

namespace TermNamespace;

public sealed class Plugin : IEosPlugin
{
    public void Register(IServiceCollection services)
    {
        var description = new TermDescription
        {
            Id = "new-term",

            // The physics it accounts for. If your term replaces another, give it that one's role ('eos terms' shows
            // them): a model with both is then refused, instead of counting the same physics twice. For new
            // physics, choose a new name. Until you set it, every run warns.
            // Role = "nuclear-size",
            Phase = TermPhase.Both,
            Summary = "The Coulomb energy of nuclei of finite size",
            Citation = "a uniformly charged sphere among uniform electrons",
            Create = (_, species) => new LinearMixture<Term>(species, ion => new Term(ion)),
        };
        services.AddSingleton(description);
    }
}
