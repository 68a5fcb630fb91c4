using Microsoft.Extensions.DependencyInjection;

namespace Eos.Tests.Plugins;

/// <summary>A term for each mistake that Eos must catch.</summary>
public sealed class FaultyPlugin : IEosPlugin
{
    /// <inheritdoc/>
    public void Register(IServiceCollection services)
    {
        foreach (string fault in "wrong-derivative nan-region undeclared-jump lane-dependent throwing".Split(' '))
        {
            services.AddSingleton(new TermDescription { Id = fault, Phase = TermPhase.Both, Summary = "A faulty term", Citation = "none", Create = (_, _) => new Term(fault) });
        }
    }

    private sealed class Term(string fault) : IFreeEnergyTerm
    {
        public T FreeEnergy<T>(in Plasma<T> plasma)
            where T : unmanaged, IReal<T>
        {
            T gamma = plasma.Electrons.Gamma;
            return plasma.KT * fault switch
            {
                "wrong-derivative" => T.Chain(gamma, gamma, new() { Value = gamma * gamma, X = 2 * gamma, XX = 2.01 }),
                "nan-region" => T.Log(gamma - 0.5),
                "undeclared-jump" => T.Select(gamma > 3, 1.001 * gamma, gamma),
                "lane-dependent" => T.Width == 1 ? gamma : 1.0001 * gamma,
                _ => (gamma > 10).Any ? throw new InvalidOperationException("too strongly coupled") : gamma,
            };
        }
    }
}
