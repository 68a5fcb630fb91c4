using Microsoft.Extensions.DependencyInjection;

namespace Eos.Tests.Plugins;

/// <summary>Brings an older version of a library that the host also uses, and reports which one it got.</summary>
public sealed class OwnDependencyPlugin : IEosPlugin
{
    /// <inheritdoc/>
    public void Register(IServiceCollection services) =>
        services.AddSingleton(_ => new TermDescription
        {
            Id = "own-dependency",
            Phase = TermPhase.Both,
            Summary = $"Runs on YamlDotNet {typeof(YamlDotNet.Core.Parser).Assembly.GetName().Version!.Major}",
            Citation = "none",
            Create = (_, _) => throw new NotSupportedException("this term only describes itself"),
        });
}
