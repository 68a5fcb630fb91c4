using System.Diagnostics.CodeAnalysis;
using Eos.Common;
using Eos.Common.Config;
using Eos.Common.Text;
using Eos.Models;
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
            .. StrayFunctions(),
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

    /// <summary>The values of a term's option: its own, then the functions that any plugin offers for it.</summary>
    public IReadOnlyList<string> ValuesOf(TermDescription term, TermOption option)
    {
        ArgumentNullException.ThrowIfNull(term);
        ArgumentNullException.ThrowIfNull(option);
        return [.. option.Values.Union(FunctionsFor(term, option).Select(each => each.Description.Name))];
    }

    /// <summary>Each coefficient that a term can have, with <c>scale</c> and with its defaults.</summary>
    [Experimental(FrontEnd.Only)]
    public IReadOnlyList<CoefficientListing> CoefficientsOf(TermDescription term)
    {
        Plugin owner = Plugins.First(plugin => plugin.Terms.Contains(term));
        return CoefficientListing.Of(ModelTerm.WithDefaults(owner, term));
    }

    /// <summary>This catalog with each plugin as its files are now. One whose files are gone stays as it was.</summary>
    internal TermCatalog WithLatestBuilds() =>
        new(_folders, [.. Plugins.Select(plugin => File.Exists(plugin.Path) ? Plugin.At(plugin.Path) : plugin)]);

    /// <summary>The function that this value of a part stands for; null for a choice of the term's own.</summary>
    internal PartFilling? FindFunction(TermDescription term, TermOption part, ConfigNode value)
    {
        PartFilling.FromPlugin[] found =
        [
            .. FunctionsFor(term, part).Where(each => each.Description.Name == value.Text),
        ];
        int ownChoices = part.Values.Contains(value.Text) ? 1 : 0;
        if (found.Length + ownChoices > 1)
        {
            string plugins = string.Join(" and ", found.Select(each => each.Plugin.Name));
            throw value.Error(
                $"{term.Id}.{part.Name} has two values '{value.Text}'; rename that of the plugin {plugins}"
            );
        }

        return found.SingleOrDefault();
    }

    /// <summary>The term of this id, in any case. A model's formulas help to explain an unknown one.</summary>
    internal (Plugin Plugin, TermDescription Term) Find(ConfigNode name, IEnumerable<TermDescription>? formulas = null)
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

        TermDescription[] known = [.. Terms, .. formulas ?? []];
        string allowed = string.Join(", ", known.Select(term => term.Id));
        string[] lines =
        [
            $"unknown term {Wording.Quote(name.Text)}.{UnknownTerm.Advice(id, known)} Allowed: {allowed}",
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

    private IEnumerable<PartFilling.FromPlugin> FunctionsFor(TermDescription term, TermOption option) =>
        from plugin in Plugins
        from function in plugin.Functions
        where option.Variables.Count > 0 && function.Part == $"{term.Id}.{option.Name}"
        select new PartFilling.FromPlugin(plugin, function);

    /// <summary>A function for a part that no term has can never be chosen, most often by a slip in its name.</summary>
    private IEnumerable<string> StrayFunctions()
    {
        string[] parts =
        [
            .. from term in Terms
            from option in term.Options
            where option.Variables.Count > 0
            select $"{term.Id}.{option.Name}",
        ];
        return from plugin in Plugins
            from function in plugin.Functions
            where !parts.Contains(function.Part)
            select $"the function {function.Name} of the plugin {plugin.Name} is for an "
                + Wording.Unknown("part", function.Part, parts);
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
