using Eos.Common.Config;
using Eos.Common.Text;
using Eos.Plugins;

namespace Eos;

/// <summary>The terms of every plugin found in a list of folders.</summary>
public sealed class TermCatalog
{
    internal const string PathVariable = "EOS_PLUGIN_PATH";

    private readonly string[] _folders;

    private TermCatalog(string[] folders, Plugin[] plugins)
    {
        _folders = folders;
        Plugins = plugins.AsReadOnly();
    }

    /// <summary>
    /// The plugins that come with Eos, and those in the folders of the environment variable EOS_PLUGIN_PATH,
    /// as their files are now.
    /// </summary>
    public static TermCatalog Standard =>
        new TermCatalog([StandardFolder], [.. FindPlugins(StandardFolder).Select(Plugin.At)]).WithPathVariable();

    /// <summary>Every term found.</summary>
    public IReadOnlyList<TermDescription> Terms => [.. Plugins.SelectMany(plugin => plugin.Terms)];

    /// <summary>
    /// Plugins that could not be loaded, and ids that two plugins claim. Neither stops a model that does not need them.
    /// </summary>
    public IReadOnlyList<string> Problems =>
        [
            .. Plugins
                .Select(plugin => plugin.Problem)
                .Concat(Terms.Select(term => term.Id).Distinct().Select(Clash))
                .OfType<string>(),
        ];

    /// <summary>The folder that holds plugins/ and models/.</summary>
    internal static string Home =>
        Path.GetDirectoryName(typeof(TermCatalog).Assembly.Location) is { Length: > 0 } folder
            ? folder
            : AppContext.BaseDirectory;

    internal static string StandardFolder => Path.GetFullPath(Path.Combine(Home, "plugins"));

    /// <summary>Every plugin found, whether or not it could be loaded.</summary>
    public IReadOnlyList<Plugin> Plugins { get; }

    /// <summary>
    /// This catalog plus a plugin's build output, or a folder of plugins laid out as Name/Name.dll. Plugins run with
    /// the caller's rights.
    /// </summary>
    /// <exception cref="EosInputException">The folder holds no plugin.</exception>
    public TermCatalog With(string folder)
    {
        if (!Directory.Exists(folder))
        {
            string advice = File.Exists(folder) ? "; that is a file, so give the folder that holds it" : "";
            throw new EosInputException($"there is no plugin folder '{folder}'{advice}");
        }

        Plugin[] found = [.. FindPlugins(folder).Select(Plugin.At)];
        if (found.Length == 0)
        {
            throw new EosInputException(
                $"the folder '{folder}' holds no plugin: "
                    + "give a plugin's build output, or a folder laid out as Name/Name.dll"
            );
        }

        // A plugin that is named again keeps its place, in the build just found.
        IEnumerable<Plugin> plugins = Plugins.Concat(found).GroupBy(plugin => plugin.Path).Select(same => same.Last());
        return new([.. _folders, Path.GetFullPath(folder)], [.. plugins]);
    }

    /// <summary>This catalog with each plugin as its files are now. One whose files are gone stays as it was.</summary>
    internal TermCatalog WithLatestBuilds() =>
        new(_folders, [.. Plugins.Select(plugin => File.Exists(plugin.Path) ? Plugin.At(plugin.Path) : plugin)]);

    /// <summary>The term of this id, which may be in any case.</summary>
    internal (Plugin Plugin, TermDescription Term) Find(ConfigNode name)
    {
        string id = name.Text.ToLowerInvariant();
        if (Clash(id) is { } clash)
        {
            throw name.Error(clash);
        }

        foreach (Plugin plugin in Plugins)
        {
            if (plugin.Terms.FirstOrDefault(term => term.Id == id) is { } term)
            {
                return (plugin, term);
            }
        }

        string allowed = string.Join(", ", Terms.Select(term => term.Id));
        string[] lines =
        [
            $"unknown term {Wording.Quote(name.Text)}.{UnknownTerm.Advice(id, Terms)} Allowed: {allowed}",
            $"Folders searched for plugins: {string.Join(", ", _folders)}",
            .. Problems.Select(problem => $"Note: {problem}"),
        ];
        throw name.Error(string.Join('\n', lines));
    }

    private static IEnumerable<string> FindPlugins(string folder)
    {
        if (!Directory.Exists(folder))
        {
            return [];
        }

        string[] own = [.. OwnPlugins(folder)];
        return own.Length > 0
            ? own
            : Directory.GetDirectories(folder).Order(StringComparer.Ordinal).SelectMany(OwnPlugins);
    }

    /// <summary>
    /// The assembly named after the folder, or those that a build left a .deps.json beside; the rest are dependencies.
    /// </summary>
    private static IEnumerable<string> OwnPlugins(string folder)
    {
        string named = Path.Combine(folder, $"{new DirectoryInfo(folder).Name}.dll");
        return File.Exists(named)
            ? [named]
            : Directory
                .GetFiles(folder, "*.deps.json", new EnumerationOptions())
                .Order(StringComparer.Ordinal)
                .Select(deps => $"{deps[..^".deps.json".Length]}.dll")
                .Where(File.Exists);
    }

    private TermCatalog WithPathVariable()
    {
        string folders = Environment.GetEnvironmentVariable(PathVariable) ?? "";
        TermCatalog catalog = this;
        foreach (string folder in folders.Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries))
        {
            catalog = ConfigNode.Of(PathVariable, folder).Blame(() => catalog.With(folder));
        }

        return catalog;
    }

    private string? Clash(string id)
    {
        string[] owners =
        [
            .. Plugins.SelectMany(plugin =>
                plugin.Terms.Where(term => term.Id == id).Select(_ => $"{plugin.Name} ({plugin.Path})")
            ),
        ];
        return owners.Length > 1
            ? $"two terms have the id '{id}', in the plugins {string.Join(" and ", owners)}; rename or remove one"
            : null;
    }
}
