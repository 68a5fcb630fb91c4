using System.Reflection;
using Eos.Common.Text;
using Microsoft.Extensions.DependencyInjection;

namespace Eos.Plugins;

/// <summary>Loads plugins, and each anew when its files have changed.</summary>
internal static class PluginLoader
{
    // An assembly cannot be unloaded, so each build is loaded once. One that failed to register is asked again.
    private static readonly Dictionary<string, Build> LatestBuilds = [];

    /// <summary>The plugin as its files are now. Models that hold an earlier build keep that.</summary>
    public static Plugin At(string path)
    {
        string full = Path.GetFullPath(path);
        try
        {
            lock (LatestBuilds)
            {
                return LatestBuild(full);
            }
        }
        catch (Exception e)
        {
            string name = Path.GetFileNameWithoutExtension(full);
            return new(full, "", [], $"the plugin {name} ({full}) could not be loaded: {Cause(e)}");
        }
    }

    private static Plugin LatestBuild(string path)
    {
        // Noted before the load, so that a build which ends during it counts as new the next time.
        var files = PluginFiles.Of(path);
        Build? build = LatestBuilds.GetValueOrDefault(path);
        if (build?.Files != files)
        {
            // The system would hand the new build the library that it has already loaded.
            if (build is { Assembly: not null } && files.ReplacesNativeLibraryOf(build.Files))
            {
                throw new EosException("one of its native libraries has changed; restart the program to load it");
            }

            build = LatestBuilds[path] = Load(path, files);
        }

        Assembly assembly = build.Assembly ?? throw new EosException(build.Refusal!);
        return build.Plugin ??= Describe(path, assembly);
    }

    /// <summary>A fault of the files themselves lasts until they change. A failure to read them is not kept.</summary>
    private static Build Load(string path, PluginFiles files)
    {
        try
        {
            return new(files) { Assembly = PluginAssembly.Load(path, IsInStandardFolder(path), files.Native != "") };
        }
        catch (Exception e) when (e is BadImageFormatException or EosException)
        {
            return new(files) { Refusal = Cause(e) };
        }
    }

    public static bool IsInStandardFolder(string path) =>
        path.StartsWith(TermCatalog.StandardFolder + Path.DirectorySeparatorChar, StringComparison.Ordinal);

    private static string Cause(Exception failure) =>
        failure switch
        {
            BadImageFormatException => "it is not a .NET assembly",
            TargetInvocationException { InnerException: { } inner } => inner.Message.Trim(),
            _ => failure.Message.Trim(),
        };

    private static Plugin Describe(string path, Assembly assembly)
    {
        var services = new ServiceCollection();
        foreach (Type type in assembly.GetExportedTypes())
        {
            if (!type.IsAbstract && type.IsAssignableTo(typeof(IEosPlugin)))
            {
                ((IEosPlugin)Activator.CreateInstance(type)!).Register(services);
            }
        }

        // A provider takes 20 ms to start, and is needed only where something has to be constructed.
        bool isReady = services.All(service =>
            service.ImplementationInstance is TermDescription or FunctionDescription
        );
        ServiceProvider? provider = isReady ? null : services.BuildServiceProvider();
        T[] Registered<T>() =>
            [.. provider?.GetServices<T>() ?? services.Select(service => service.ImplementationInstance).OfType<T>()];

        TermDescription[] terms = Registered<TermDescription>();
        FunctionDescription[] functions = Registered<FunctionDescription>();
        if (terms.Length + functions.Length == 0)
        {
            throw new EosException("it registers no term; it needs a public class that implements IEosPlugin");
        }

        if (terms.SelectMany(RepeatedKeys).FirstOrDefault() is { } repeated)
        {
            throw new EosException($"the coefficient {repeated} has the name of another, or of an option");
        }

        string[] names =
        [
            .. terms.SelectMany(term => KeysOf(term).Append(term.Id)),
            .. functions.Select(function => function.Name),
        ];
        if (names.FirstOrDefault(name => !IsName(name)) is { } wrong)
        {
            throw new EosException(
                $"{Wording.Quote(wrong)} cannot name a term or option; "
                    + "use lower-case letters, digits and hyphens, and not 'phase'"
            );
        }

        return new(path, VersionOf(assembly), terms, problem: null) { Functions = functions };
    }

    private static IEnumerable<string> KeysOf(TermDescription term) =>
        term.Options.Select(option => option.Name).Concat(term.Coefficients.Select(coefficient => coefficient.Name));

    private static IEnumerable<string> RepeatedKeys(TermDescription term) =>
        from coefficient in term.Coefficients
        where KeysOf(term).Count(key => key == coefficient.Name) > 1
        select $"{term.Id}.{coefficient.Name}";

    public static string VersionOf(Assembly assembly) => assembly.GetName().Version?.ToString(3) ?? "";

    public static bool IsName(string name) =>
        name is not ("" or "phase") && name.All(c => char.IsAsciiLetterLower(c) || char.IsAsciiDigit(c) || c == '-');

    private sealed record Build(PluginFiles Files)
    {
        public Assembly? Assembly { get; init; }

        public string? Refusal { get; init; }

        public Plugin? Plugin { get; set; }
    }
}
