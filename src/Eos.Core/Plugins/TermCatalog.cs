namespace Eos;

/// <summary>The terms of every plugin found in a list of folders.</summary>
public sealed class TermCatalog
{
    internal const string PathVariable = "EOS_PLUGIN_PATH";

    private static readonly Lazy<TermCatalog> Default = new(
        () => new TermCatalog([Path.Combine(Home, "plugins")], [.. FindPlugins(Path.Combine(Home, "plugins")).Select(Plugin.At)]).WithPathVariable(),
        LazyThreadSafetyMode.PublicationOnly);

    private readonly string[] _folders;

    private TermCatalog(string[] folders, Plugin[] plugins) => (_folders, Plugins) = (folders, plugins);

    /// <summary>The plugins that come with Eos, and those in the folders of the environment variable EOS_PLUGIN_PATH.</summary>
    public static TermCatalog Standard => Default.Value;

    /// <summary>Every term found.</summary>
    public IReadOnlyList<TermDescription> Terms => [.. Plugins.SelectMany(plugin => plugin.Terms)];

    /// <summary>Plugins that could not be loaded, and ids that two plugins claim. Neither stops a model that does not need them.</summary>
    public IReadOnlyList<string> Problems =>
        [.. Plugins.Select(plugin => plugin.Problem).Concat(Terms.Select(term => term.Id).Distinct().Select(Clash)).OfType<string>()];

    /// <summary>The folder that holds plugins/ and models/.</summary>
    internal static string Home => Path.GetDirectoryName(typeof(TermCatalog).Assembly.Location) is { Length: > 0 } folder ? folder : AppContext.BaseDirectory;

    internal IReadOnlyList<Plugin> Plugins { get; }

    /// <summary>This catalog plus a plugin's build output, or a folder of plugins laid out as Name/Name.dll. Plugins run with the caller's rights.</summary>
    /// <exception cref="EosInputException">The folder holds no plugin.</exception>
    public TermCatalog With(string folder)
    {
        string[] found = [.. FindPlugins(folder)];
        return found.Length > 0
            ? new([.. _folders, Path.GetFullPath(folder)], [.. Plugins.Concat(found.Select(Plugin.At)).DistinctBy(plugin => plugin.Path)])
            : throw new EosInputException(Directory.Exists(folder)
                ? $"the folder '{folder}' holds no plugin: give a plugin's build output, or a folder laid out as Name/Name.dll"
                : $"there is no plugin folder '{folder}'");
    }

    internal (Plugin Plugin, TermDescription Term) Find(ConfigNode id)
    {
        if (Clash(id.Text) is { } clash)
        {
            throw id.Error(clash);
        }

        foreach (Plugin plugin in Plugins)
        {
            if (plugin.Terms.FirstOrDefault(term => term.Id == id.Text) is { } term)
            {
                return (plugin, term);
            }
        }

        throw id.Error(string.Join(
            "\n",
            [Wording.Unknown("term", id.Text, Terms.Select(term => term.Id)), $"Folders searched for plugins: {string.Join(", ", _folders)}", .. Problems.Select(problem => $"Note: {problem}")]));
    }

    private static IEnumerable<string> FindPlugins(string folder)
    {
        if (!Directory.Exists(folder))
        {
            return [];
        }

        string[] own = [.. OwnPlugins(folder)];
        return own.Length > 0 ? own : Directory.GetDirectories(folder).Order(StringComparer.Ordinal).SelectMany(OwnPlugins);
    }

    /// <summary>The assembly named after the folder, or those that a build left a .deps.json beside; the rest are dependencies.</summary>
    private static IEnumerable<string> OwnPlugins(string folder)
    {
        string named = Path.Combine(folder, $"{new DirectoryInfo(folder).Name}.dll");
        return File.Exists(named)
            ? [named]
            : Directory.GetFiles(folder, "*.deps.json", new EnumerationOptions()).Order(StringComparer.Ordinal).Select(deps => $"{deps[..^".deps.json".Length]}.dll").Where(File.Exists);
    }

    private TermCatalog WithPathVariable() => ConfigNode.Of(PathVariable, "").Blame(() =>
        (Environment.GetEnvironmentVariable(PathVariable) ?? "").Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries)
            .Aggregate(this, (catalog, folder) => catalog.With(folder)));

    private string? Clash(string id)
    {
        string[] owners = [.. Plugins.SelectMany(plugin => plugin.Terms.Where(term => term.Id == id).Select(_ => $"{plugin.Name} ({plugin.Path})"))];
        return owners.Length > 1 ? $"two terms have the id '{id}', in the plugins {string.Join(" and ", owners)}; rename or remove one" : null;
    }
}
