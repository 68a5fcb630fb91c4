using Microsoft.Extensions.DependencyInjection;

namespace Eos.Tests.Plugins;

/// <summary>One term under several roles. Its f is a constant, which tests change in the built file.</summary>
public sealed class RebuiltPlugin : IEosPlugin
{
    /// <inheritdoc/>
    public void Register(IServiceCollection services)
    {
        services.AddSingleton(Describe("rebuilt", role: "rebuilt"));
        services.AddSingleton(Describe("id-for-role", role: "exchange-iit"));
        services.AddSingleton(Describe("capital-role", role: "Exchange"));
    }

    private static TermDescription Describe(string id, string role) => new()
    {
        Id = id,
        Role = role,
        Phase = TermPhase.Both,
        Summary = "A constant",
        Citation = "none",
        Create = (_, _) => new Term(1.25 * Library.Factor()),
    };

    private sealed class Term(double f) : IFreeEnergyTerm
    {
        public T FreeEnergy<T>(in Plasma<T> plasma)
            where T : unmanaged, IReal<T> => plasma.KT * f;
    }
}
