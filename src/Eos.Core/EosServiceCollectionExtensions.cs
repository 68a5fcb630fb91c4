using Eos;
using Microsoft.Extensions.DependencyInjection.Extensions;

namespace Microsoft.Extensions.DependencyInjection;

/// <summary>Registers Eos with a service container.</summary>
public static class EosServiceCollectionExtensions
{
    /// <summary>
    /// Adds a <see cref="TermCatalog"/> and a <see cref="Model"/> as singletons. A catalog that is already registered
    /// is kept, and the model takes its terms from it. The model is read when it is first resolved, which throws
    /// <see cref="EosInputException"/> if it is invalid.
    /// </summary>
    /// <param name="services">The container's services.</param>
    /// <param name="model">One of <see cref="Model.Names"/>, or the path of a model file.</param>
    /// <returns><paramref name="services"/>.</returns>
    public static IServiceCollection AddEos(this IServiceCollection services, string model = "pc2010")
    {
        ArgumentNullException.ThrowIfNull(services);
        ArgumentNullException.ThrowIfNull(model);
        services.TryAddSingleton(_ => TermCatalog.Standard);
        return services.AddSingleton(provider => Model.Load(model, provider.GetRequiredService<TermCatalog>()));
    }
}
