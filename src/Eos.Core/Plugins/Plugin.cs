using System.Collections.Concurrent;
using System.Reflection;
using System.Runtime.Loader;
using McMaster.NETCore.Plugins.Loader;
using Microsoft.Extensions.DependencyInjection;

namespace Eos;

/// <summary>A plugin assembly: its terms, or why it could not be loaded.</summary>
internal sealed record Plugin(string Path, string Version, IReadOnlyList<TermDescription> Terms, string? Problem)
{
    // An assembly cannot be unloaded, so each is loaded once for the process.
    private static readonly ConcurrentDictionary<string, Lazy<Plugin>> Loaded = new();

    public string Name => System.IO.Path.GetFileNameWithoutExtension(Path);

    public static Plugin At(string path) => Loaded.GetOrAdd(System.IO.Path.GetFullPath(path), full => new(() => Load(full))).Value;

    private static Plugin Load(string path)
    {
        try
        {
            // Only the contract is shared, so a plugin may bring any other library in any version.
            // The builder is used directly: PluginLoader would parse the host's runtimeconfig.json for every plugin.
            AssemblyLoadContext loader = new AssemblyLoadContextBuilder()
                .SetMainAssemblyPath(path)
                .PreferDefaultLoadContextAssembly(typeof(IEosPlugin).Assembly.GetName())
                .Build();
            Assembly assembly = loader.LoadFromAssemblyPath(path);
            CheckReferences(assembly, loader);
            return new(path, assembly.GetName().Version?.ToString(3) ?? "", Describe(assembly), null);
        }
        catch (Exception e)
        {
            string cause = e is BadImageFormatException ? "it is not a .NET assembly" : (e is TargetInvocationException { InnerException: { } inner } ? inner : e).Message.Trim();
            return new(path, "", [], $"the plugin {System.IO.Path.GetFileNameWithoutExtension(path)} ({path}) could not be loaded: {cause}");
        }
    }

    /// <summary>Finds now what would otherwise fail in the middle of a run.</summary>
    private static void CheckReferences(Assembly assembly, AssemblyLoadContext loader)
    {
        AssemblyName contract = typeof(IEosPlugin).Assembly.GetName();
        foreach (AssemblyName reference in assembly.GetReferencedAssemblies())
        {
            if (reference.Name == contract.Name && reference.Version > contract.Version)
            {
                throw new EosException($"it was built for {contract.Name} {reference.Version?.ToString(3)}, and this is {contract.Version?.ToString(3)}; update Eos or rebuild the plugin");
            }

            try
            {
                _ = reference.Name!.StartsWith("System.", StringComparison.Ordinal) ? null : loader.LoadFromAssemblyName(reference);
            }
            catch (IOException)
            {
                throw new EosException($"its dependency {reference.Name} {reference.Version} is missing from its folder");
            }
        }
    }

    private static TermDescription[] Describe(Assembly assembly)
    {
        var services = new ServiceCollection();
        foreach (Type type in assembly.GetExportedTypes().Where(type => !type.IsAbstract && type.IsAssignableTo(typeof(IEosPlugin))))
        {
            ((IEosPlugin)Activator.CreateInstance(type)!).Register(services);
        }

        // A provider takes 20 ms to start, and is needed only where something has to be constructed.
        TermDescription[] terms = services.All(service => service.ImplementationInstance is TermDescription)
            ? [.. services.Select(service => (TermDescription)service.ImplementationInstance!)]
            : [.. services.BuildServiceProvider().GetServices<TermDescription>()];
        string? badName = terms.SelectMany(term => term.Options.Select(option => option.Name).Append(term.Id)).FirstOrDefault(name => !IsName(name));
        return terms.Length == 0 ? throw new EosException("it registers no term; it needs a public class that implements IEosPlugin")
            : badName is not null ? throw new EosException($"{Wording.Quote(badName)} cannot name a term or option; use lower-case letters, digits and hyphens, and not 'phase'")
            : terms;
    }

    private static bool IsName(string name) => name is not ("" or "phase") && name.All(c => char.IsAsciiLetterLower(c) || char.IsAsciiDigit(c) || c == '-');
}
