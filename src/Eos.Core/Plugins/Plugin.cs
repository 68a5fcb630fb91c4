using System.Diagnostics.CodeAnalysis;
using Eos.Common;

namespace Eos.Plugins;

/// <summary>A plugin assembly: its terms, or why it could not be loaded.</summary>
public sealed class Plugin
{
    internal Plugin(string path, string version, IReadOnlyList<TermDescription> terms, string? problem)
    {
        Path = path;
        Version = version;
        Terms = terms;
        Problem = problem;
    }

    /// <summary>The name of its file, without the extension.</summary>
    public string Name => System.IO.Path.GetFileNameWithoutExtension(Path);

    /// <summary>Its file.</summary>
    public string Path { get; }

    /// <summary>Its assembly's version, in three parts.</summary>
    public string Version { get; }

    /// <summary>The terms that it registers.</summary>
    public IReadOnlyList<TermDescription> Terms { get; }

    /// <summary>The functions that it registers for replaceable parts.</summary>
    public IReadOnlyList<FunctionDescription> Functions { get; internal init; } = [];

    /// <summary>Why it could not be loaded, or null.</summary>
    public string? Problem { get; }

    /// <summary>Whether it comes with Eos.</summary>
    public bool IsStandard => PluginLoader.IsInStandardFolder(Path);

    /// <summary>What stands as the plugin of a term that a model defines by a formula: this library.</summary>
    internal static Plugin OfFormulas { get; } =
        new("Eos.Core.dll", PluginLoader.VersionOf(typeof(Plugin).Assembly), terms: [], problem: null);

    /// <summary>Whether the role of one of its terms was chosen, and is not merely its id by default.</summary>
    [Experimental(FrontEnd.Only)]
    public bool DeclaresRole(TermDescription term) => IsStandard || term.DeclaresRole;

    internal static Plugin At(string path) => PluginLoader.At(path);
}
