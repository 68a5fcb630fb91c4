using Microsoft.Extensions.DependencyInjection;

namespace Eos;

/// <summary>A plugin's entry point. The loader creates every public class that implements it.</summary>
public interface IEosPlugin
{
    /// <summary>Adds a <see cref="TermDescription"/> service for each of the plugin's terms.</summary>
    void Register(IServiceCollection services);
}
