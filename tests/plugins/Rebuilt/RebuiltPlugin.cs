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
        services.AddSingleton(Describe("same-role", role: "exchange"));
        services.AddSingleton(Describe("calls-c", role: "calls-c", f: () => ProcessId()));
    }

    // The test puts a copy of one of the runtime's own libraries beside the plugin, under this name.
    [System.Runtime.InteropServices.DllImport("myfit", EntryPoint = "SystemNative_GetPid")]
    private static extern int ProcessId();

    private static TermDescription Describe(string id, string role, Func<double>? f = null) =>
        new()
        {
            Id = id,
            Role = role,
            Phase = TermPhase.Both,
            Summary = "A constant",
            Citation = "none",
            Create = (_, _) => new Term(f?.Invoke() ?? 1.25 * Library.Factor()),
        };

    private sealed class Term(double f) : IFreeEnergyTerm
    {
        public T FreeEnergy<T>(in Plasma<T> plasma)
            where T : unmanaged, IReal<T> => plasma.KT * f;
    }
}
